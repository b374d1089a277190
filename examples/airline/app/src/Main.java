import com.google.inject.Guice;
import io.airlift.command.Cli;
import io.airlift.command.Command;
import io.airlift.command.Help;

public class Main {
    @Command(name = "greet", description = "Say hello")
    public static class Greet implements Runnable {
        public void run() {
            System.out.println(Guice.createInjector().getInstance(Greeter.class).greeting());
        }
    }

    public static class Greeter {
        String greeting() {
            return "Hello from Airline and Guice";
        }
    }

    public static void main(String[] args) {
        Cli<Runnable> cli = Cli.<Runnable>builder("app").withCommand(Greet.class).withCommand(Help.class).build();
        cli.parse("greet").run();
        cli.parse("help").run();
    }
}
