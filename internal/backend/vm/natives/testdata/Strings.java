import java.util.Arrays;

/** String, on text of one byte and of two bytes a character. */
public class Strings {
    interface Case { Object run() throws Exception; }

    static void show(String label, Case c) {
        try {
            System.out.println(label + ": " + c.run());
        } catch (Exception | AssertionError e) {
            System.out.println(label + " throws " + e);
        }
    }

    static String units(String s) {
        StringBuilder b = new StringBuilder();
        for (char c : s.toCharArray()) b.append(c >= ' ' && c < 127 ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        return b.toString();
    }

    static void describe(String s) {
        System.out.println(s.length() + " " + s.hashCode() + " " + s.isBlank() + " " + s.codePointCount(0, s.length()) + " " + s);
        for (String t : new String[] {s.toUpperCase(), s.toLowerCase(), s.trim(), s.strip(), s.stripLeading(), s.stripTrailing(),
                s.repeat(2), s.replace('a', 'Ω'), s.replace("aa", "b"), s.replace("", "-"), s.replace("l", ""), new String(s.getBytes())}) {
            System.out.print(units(t) + "|");
        }
        System.out.println(Arrays.toString(s.getBytes()));
        for (int from : new int[] {-1, 0, 3, 99}) {
            for (String part : new String[] {"", "a", "aa", "o", "😀"}) System.out.print(s.indexOf(part, from) + "," + s.lastIndexOf(part, from) + " ");
            for (int c : new int[] {'a', 'é', 'Σ', 0x1f600, 0xd83d, -1}) System.out.print(s.indexOf(c, from) + "," + s.lastIndexOf(c, from) + " ");
            System.out.println();
        }
    }

    public static void main(String[] args) {
        for (String s : new String[] {"", "Hello, World", "  padded\t\n", "straße éÿµ", "\u2003ΟΔΟΣ İı 😀!\u00a0", "aaaa", "x\ud83d"}) describe(s);
        show("charAt", () -> "abc".charAt(3));
        show("charAt", () -> "abc".charAt(-1));
        show("substring", () -> "abc".substring(4));
        show("substring", () -> "abc".substring(2, 1));
        show("substring", () -> "abc".substring(-1, 2));
        show("repeat", () -> "abc".repeat(-1));
        show("codePointAt", () -> "abc".codePointAt(3));
        show("codePointBefore", () -> "abc".codePointBefore(0));
        show("codePointCount", () -> "abc".codePointCount(2, 1));
        show("offsetByCodePoints", () -> "abc".offsetByCodePoints(0, 4));
        show("offsetByCodePoints", () -> "a😀b".offsetByCodePoints(4, -2));
        show("String", () -> new String(new char[] {'a', 'b'}, 1, 2));
        show("String", () -> new String(new char[] {'a', 'b', 'c'}, 1, 2));
        show("String", () -> new String(new int[] {65, 0x1f600}, 0, 2));
        show("String", () -> new String(new int[] {-1}, 0, 1));
        show("String", () -> units(new String(new byte[] {65, -61, -87, -30, -126, 66, -1, -16, -97})));
        show("String", () -> units(new String(new byte[] {-19, -96, -128, -19, -65, 65})));
        show("String", () -> new String(new byte[3], 2, 2));
        show("toCharArray", () -> { char[] c = "------".toCharArray(); "abc".getChars(1, 3, c, 2); return new String(c); });
        show("getChars", () -> { "abc".getChars(0, 3, new char[2], 0); return 0; });
        show("String", () -> new String("a") == "a");
        show("String", () -> new String("a").intern() == "a");
        show("trim", () -> "abc".trim() == "abc");
        show("substring", () -> "abc".substring(0) == "abc");
        show("toLowerCase", () -> "abc".toLowerCase() == "abc");
        show("replace", () -> "abc".replace('x', 'y') == "abc");
        show("concat", () -> "abc".concat("") == "abc");
        show("String", () -> new String().isEmpty());
        show("join", () -> String.join(", ", "a", null, new StringBuilder("c")));
        show("join", () -> String.join("-"));
        show("valueOf", () -> String.valueOf((Object) null));
        show("valueOf", () -> String.valueOf(1.0f) + String.valueOf('c') + String.valueOf(Long.MIN_VALUE) + String.valueOf(true));
        show("compareTo", () -> "apple".compareTo("apply"));
        show("compareTo", () -> "a".compareTo("abc"));
        show("compareTo", () -> "é".compareTo("Ω"));
        show("compareToIgnoreCase", () -> "Apple".compareToIgnoreCase("aPPLY"));
        show("compare", () -> String.CASE_INSENSITIVE_ORDER.compare("b", "A"));
        show("equalsIgnoreCase", () -> "ǅ".equalsIgnoreCase("ǆ"));
        show("equalsIgnoreCase", () -> "a".equalsIgnoreCase(null));
        show("equalsIgnoreCase", () -> "𐐀".equalsIgnoreCase("𐐨"));
        show("compareToIgnoreCase", () -> "𐐀".compareToIgnoreCase("a"));
        show("regionMatches", () -> "Hello".regionMatches(true, 1, "xELL", 1, 3));
        show("regionMatches", () -> "Hello".regionMatches(1, "xELL", 1, 3));
        show("regionMatches", () -> "Hello".regionMatches(9, "", 0, -9));
        show("startsWith", () -> "Hello".startsWith("", 6));
        show("startsWith", () -> "Hello".startsWith("llo", 2));
        show("endsWith", () -> "lo".endsWith("Hello"));
        show("contentEquals", () -> "abc".contentEquals(new StringBuilder("abc")));
        show("contentEquals", () -> "abc".contentEquals(new StringBuffer("abd")));
        show("compare", () -> CharSequence.compare("ab", new StringBuilder("b")));
        show("transform", () -> "abc".transform(String::length));
        show("indent", () -> units("a\n  b\r\n\n c".indent(2)));
        show("indent", () -> units("a\n   b\n".indent(-2)));
        show("stripIndent", () -> units("  a\n   b  \n\n  c".stripIndent()));
        show("stripIndent", () -> units("  a\n   b\n".stripIndent()));
        show("stripIndent", () -> units("  a\n   b\n ".stripIndent()));
        show("translateEscapes", () -> units("a\\tb\\101\\477\\s\\\nc\\\\".translateEscapes()));
        show("translateEscapes", () -> "\\q".translateEscapes());
    }
}
