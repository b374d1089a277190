package pager;

import jline.Terminal;
import jline.UnsupportedTerminal;

/** A library built on jline 2, where Terminal is an interface. */
public class Pager {
    public static Terminal terminal() {
        return new UnsupportedTerminal();
    }

    public static String describe(Terminal terminal) {
        return "pager, on jline 2: " + terminal.getHeight() + " rows";
    }
}
