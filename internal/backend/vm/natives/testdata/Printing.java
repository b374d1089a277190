import java.io.*;

/** PrintStream, on standard output and on another stream. */
public class Printing {
    static void everything(PrintStream out) {
        out.print(true); out.print('é'); out.print(1); out.print(2L); out.print(0.1f); out.print(1e-5);
        out.print(new char[] {'a', 'Ω'}); out.print((String) null); out.print((Object) null); out.println();
        out.println(false); out.println('c'); out.println(-1); out.println(1L << 40); out.println(1f / 3); out.println(100.0);
        out.println(new char[] {'x'}); out.println(new StringBuilder("object")); out.println((String) null);
        for (char c : "a😀b".toCharArray()) out.print(c);
        out.print('\ud83d'); out.print("x"); out.println('\ude00'); out.println("\ud83d");
        out.append('a').append("bcd", 1, 2).append(null).write('\n');
        out.write(new byte[] {'x', 'y', '\n'}, 1, 2);
        out.flush();
    }

    public static void main(String[] args) {
        PrintStream original = System.out;
        everything(original);

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true));
        everything(System.out);
        System.out.close();
        System.out.println("lost");
        boolean failed = System.out.checkError();
        System.setOut(original);
        System.out.println(bytes.size() + " " + failed + " " + System.out.checkError());
        System.out.print(bytes);

        PrintStream shouting = new PrintStream(original) {
            public void print(String s) { super.print(s.toUpperCase()); }
        };
        shouting.println("heard");
    }
}
