import pager.Pager;
import prompt.Prompt;

public class Main {
    public static void main(String[] args) {
        Pager.describe(Prompt.terminal());
    }
}
