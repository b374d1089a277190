package prompt;

import jline.Terminal;
import jline.UnsupportedTerminal;

/** A library built on jline 1, where Terminal is an abstract class. */
public class Prompt {
    public static Terminal terminal() {
        return new UnsupportedTerminal();
    }

    public static String describe(Terminal terminal) {
        return "prompt, on jline 1: " + terminal.getTerminalWidth() + " columns";
    }
}
