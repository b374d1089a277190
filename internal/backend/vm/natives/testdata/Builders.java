/** StringBuilder and StringBuffer. */
public class Builders {
    interface Case { Object run() throws Exception; }

    static void show(String label, Case c) {
        try {
            System.out.println(label + ": " + c.run());
        } catch (Exception | AssertionError e) {
            System.out.println(label + " throws " + e);
        }
    }

    static StringBuilder sb() { return new StringBuilder("abcdef"); }

    static class Letters implements CharSequence {
        public int length() { return 3; }
        public char charAt(int i) { return (char) ('x' + i); }
        public CharSequence subSequence(int start, int end) { return this; }
    }

    public static void main(String[] args) {
        show("append", () -> sb().append(1).append(2L).append(1.5f).append(0.1).append(true).append('Ω').append((String) null).append((Object) null).append(new char[] {'x', 'y'}));
        show("append", () -> sb().append("hello", 1, 3).append(new char[] {'a', 'b', 'c'}, 1, 2).append(new StringBuffer("buf")).appendCodePoint(0x1f600).append((CharSequence) null, 0, 2));
        show("insert", () -> sb().insert(0, 1).insert(2, 'Ω').insert(3, 2.5).insert(0, false).insert(1, (String) null).insert(0, new char[] {'q'}).insert(2, "hello", 1, 3));
        show("delete", () -> sb().delete(1, 99));
        show("delete", () -> sb().delete(2, 1));
        show("delete", () -> sb().delete(7, 9));
        show("deleteCharAt", () -> sb().deleteCharAt(0));
        show("deleteCharAt", () -> sb().deleteCharAt(6));
        show("replace", () -> sb().replace(1, 3, "XYZ"));
        show("replace", () -> sb().replace(-1, 3, ""));
        show("insert", () -> sb().insert(7, "x"));
        show("insert", () -> sb().insert(7, "x", 2, 1));
        show("insert", () -> sb().insert(7, new char[0], 2, 1));
        show("insert", () -> sb().insert(-1, 'x'));
        show("charAt", () -> sb().charAt(6));
        show("substring", () -> sb().substring(7));
        show("substring", () -> sb().substring(1, 3));
        show("subSequence", () -> sb().subSequence(2, 9));
        show("append", () -> sb().append("ab", 1, 3));
        show("append", () -> sb().append(new char[1], 0, 2));
        show("appendCodePoint", () -> sb().appendCodePoint(-1));
        show("reverse", () -> sb().reverse());
        show("StringBuilder", () -> new StringBuilder("a😀é😁").reverse());
        show("indexOf", () -> sb().indexOf("cd"));
        show("indexOf", () -> sb().indexOf("a", 1));
        show("lastIndexOf", () -> sb().lastIndexOf(""));
        show("compareTo", () -> sb().compareTo(new StringBuilder("abd")));
        show("equals", () -> sb().equals(sb()));
        show("isEmpty", () -> sb().isEmpty());
        show("codePointAt", () -> sb().codePointAt(6));
        show("setLength", () -> { StringBuilder b = sb(); b.setLength(2); b.setLength(4); return b.length() + " " + (int) b.charAt(3); });
        show("setLength", () -> { sb().setLength(-1); return 0; });
        show("setCharAt", () -> { StringBuilder b = sb(); b.setCharAt(1, 'Ж'); return b.append(b); });
        show("setCharAt", () -> { sb().setCharAt(6, 'x'); return 0; });
        show("getChars", () -> { char[] c = new char[3]; sb().getChars(2, 5, c, 0); return new String(c); });
        show("getChars", () -> { sb().getChars(0, 3, new char[2], 0); return 0; });
        show("StringBuilder", () -> new StringBuilder(-1));
        show("StringBuilder", () -> new StringBuilder('a').length());
        show("StringBuilder", () -> new StringBuilder((CharSequence) sb()).append(new Letters()));
        show("StringBuffer", () -> new StringBuffer("abc").append(1).insert(0, 'x').reverse().deleteCharAt(1).replace(0, 1, "--"));
        show("StringBuffer", () -> new StringBuffer("b").compareTo(new StringBuffer("a")));
        show("append", () -> { Appendable a = sb(); return a.append('x').append("yz").append("hello", 3, 5); });
    }
}
