import java.nio.charset.*;
import java.util.*;

public class Formats {
    static String attempt(String format, Object... args) {
        try {
            return String.format(Locale.US, format, args);
        } catch (IllegalFormatException e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        }
    }

    static void table(String formats, Object... values) {
        for (String format : formats.split(";")) {
            StringJoiner row = new StringJoiner("|", format + " [", "]");
            for (Object value : values) row.add(attempt(format, value));
            System.out.println(row);
        }
    }

    public static void main(String[] args) throws Exception {
        table("%d;%6d;%-6d;%06d;%+d;% d;%,d;%(,012d;%x;%#010X;%#o", 0, -42, 1234567, Long.MIN_VALUE, (byte) -1, (short) -2, null);
        table("%f;%.0f;%.1f;%#.0f;%,.2f;%+010.2f;%(9.1f;%e;%.0E;%g;%,.9g;%.1g;%a", 0.0, -0.0, 0.15, 0.5, 0.05, 2.5, 1.005, -999.996,
                1234567.891, 1e-5, 0.00009999999, 2e23, 1.1f, Double.NaN, Double.NEGATIVE_INFINITY, null);
        table("%s;%-5S;%5.2s;%b;%B;%h;%c;%3C", "straße", 'x', 65, null, false);
        table("%;%q;%-d;%0s;%--5d;%+ d;%-05X;%.2d;%#d;%,x;%+x;%#s;%.f;%5n;%-%;%3%;%2$s;%<s;%0$s;%D;%f;%c;% ;%s %-4s;%9999999999d", -1);
        System.out.printf("%2$s %s %<s %s%n", "a", "b").format(Locale.ROOT, "%s%%%n", "%d".formatted(3).toUpperCase(Locale.ENGLISH));
        try {
            System.out.printf("before %d", "x");
        } catch (IllegalFormatConversionException e) {
            System.out.println(e.getArgumentClass());
        }

        System.out.println(new StringJoiner(",").setEmptyValue("none") + " " + new StringJoiner("-").add("a").merge(new StringJoiner("+").add("b").add(null)));
        for (boolean keep : new boolean[] {false, true}) {
            StringTokenizer tokens = new StringTokenizer(" a,b😀 c,,", ", 😀", keep);
            while (tokens.hasMoreTokens()) System.out.print(tokens.countTokens() + "<" + tokens.nextToken() + ">");
            System.out.println();
        }
        for (String name : "utf8 ascii latin1 UTF-16 UTF-16BE UTF-16LE".split(" ")) {
            Charset charset = Charset.forName(name);
            byte[] bytes = "aé😀\ud800".getBytes(charset);
            System.out.println(charset + Arrays.toString(bytes) + new String(bytes, name) + new String(new byte[] {65, -23, 66}, charset));
        }
    }
}
