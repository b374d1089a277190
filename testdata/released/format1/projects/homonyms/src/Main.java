import java.util.List;
import org.example.names.Lists;
import org.example.names.Printer;

class Main {
    public static void main(String[] args) { Printer.print(Lists.head(List.of("a", "b")).getFirst()); }
}
