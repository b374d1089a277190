import pager.Pager;
import prompt.Prompt;

public class Main {
    public static void main(String[] args) {
        System.out.println(Prompt.describe(Prompt.terminal()));
        System.out.println(Pager.describe(Pager.terminal()));
    }
}
