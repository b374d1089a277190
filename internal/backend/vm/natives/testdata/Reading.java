import java.io.*;
import java.util.*;
import java.util.concurrent.Callable;

public class Reading {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    /** Yields one byte at a time, so that every character, token and line break is split between reads. */
    static InputStream trickle(String text) {
        return new ByteArrayInputStream(text.getBytes()) {
            public int read(byte[] bytes, int offset, int count) { return super.read(bytes, offset, 1); }
            public int available() { return 0; }
        };
    }

    static String tokens(Scanner in) {
        String all = "";
        while (in.hasNext()) all += "<" + in.next() + ">";
        return all;
    }

    public static void main(String[] args) throws IOException {
        System.setIn(trickle(" 12 -3,400 x 99999999999 2.5e1 TRUE ff rest \r\n\né€😀\nlast"));
        Scanner in = new Scanner(System.in);
        show(() -> in.nextInt() + in.nextInt() + " " + in.hasNextInt() + in.hasNextDouble() + in.hasNext("[a-z]"));
        show(in::nextInt);
        show(in::next);
        show(in::nextInt);
        show(() -> in.nextLong() + " " + in.nextDouble() + in.nextBoolean() + in.nextInt(16));
        while (in.hasNextLine()) show(() -> "[" + in.nextLine() + "]");
        show(in::nextLine);
        show(in::next);
        in.close();
        show(in::hasNext);
        for (String delimiter : new String[] {",", "\\s*,\\s*", "", "\\A", "\\Z", "[, ]+", "\n"}) {
            String text = ",a , b,,c\nd,\n";
            show(() -> tokens(new Scanner(text).useDelimiter(delimiter)));
            show(() -> tokens(new Scanner(trickle(text)).useDelimiter(delimiter)));
        }
        Scanner line = new Scanner("id=17; x y\n");
        show(() -> line.findInLine("\\d+") + line.skip(";\\s*").next() + line.findInLine("z"));
        show(() -> tokens(new Scanner("12345 ".repeat(9000))).length());

        BufferedReader reader = new BufferedReader(new InputStreamReader(trickle("a\r\nb€\r\rc\n\nd😀")));
        show(reader::readLine);
        reader.mark(10);
        show(reader::readLine);
        reader.reset();
        for (String s; (s = reader.readLine()) != null; ) System.out.println("[" + s + "]");
        reader.close();
        show(reader::read);
        show(() -> Arrays.toString(new BufferedInputStream(trickle("abc")).readAllBytes()));

        StringWriter text = new StringWriter();
        try (PrintWriter out = new PrintWriter(new BufferedWriter(text))) {
            out.printf("%d-%s", 1, "x").append('c').print(2.5);
            show(() -> "held back: " + text);
            Exception e = new Exception("outer", new Error("inner"));
            e.setStackTrace(new StackTraceElement[0]);
            e.getCause().setStackTrace(new StackTraceElement[0]);
            e.printStackTrace(out);
        }
        show(() -> text.toString().replace("\r", ""));
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out), true);
        out.print('\uD83D');
        out.flush();
        out.println('\uDE00');
    }
}
