import java.math.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

/** Each operation runs on the same seeded operands, and prints a hash of its results. With an argument it prints them all. */
public class NumberFormats {
    static boolean verbose;
    static final Random random = new Random(17);

    static String result(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (Exception e) {
            return e.toString();
        }
    }

    static void show(Callable<Object> action) { System.out.println(result(action)); }

    static <T> void each(String name, Supplier<T> operand, BiFunction<T, T, Object> operation) {
        int hash = 0;
        for (int i = verbose ? -400 : 0; i < 40; i++) {
            T a = operand.get(), b = operand.get();
            String text = result(() -> operation.apply(a, b));
            if (verbose) System.out.println(name + " " + a + " " + b + " = " + text);
            hash = 31 * hash + text.hashCode();
        }
        if (!verbose) System.out.println(name + " " + hash);
    }

    static Number number() {
        int n = random.nextInt(4001) - 2000;
        return switch (random.nextInt(5)) {
            case 0 -> (Number) (n * 1234L);
            case 1 -> (Number) (n / 1000.0);
            case 2 -> BigDecimal.valueOf(n * 5L, random.nextInt(7));
            case 3 -> (Number) (n % 3);
            default -> (Number) (random.nextDouble() * Math.pow(10, random.nextInt(16) - 6));
        };
    }

    public static void main(String[] args) {
        verbose = args.length > 0;
        Locale.setDefault(Locale.US);
        for (String pattern : new String[] {"#", "0", "#.##", "#.00", ".##", "0.", "000.0#", "#,##0.00", "$#,###.##;($#)", "#,####", "0.0%", "'#'0 o''clock", "+0.0;-0.0",
                "\u00A4#,##0", "0.00E0", "00.##E00", "##0.##E0", "#.###E0", ""}) {
            DecimalFormat format = new DecimalFormat(pattern);
            each(pattern, NumberFormats::number, (a, b) -> format.format(a));
        }
        for (RoundingMode mode : EnumSet.range(RoundingMode.UP, RoundingMode.HALF_EVEN)) {
            NumberFormat format = NumberFormat.getInstance();
            format.setRoundingMode(mode);
            format.setMaximumFractionDigits(2);
            each(mode.name(), NumberFormats::number, (a, b) -> Math.abs(a.doubleValue()) < 0.01 ? "" : format.format(a));
        }
        for (Locale locale : List.of(Locale.US, Locale.UK, Locale.ENGLISH, Locale.ROOT)) {
            show(() -> NumberFormat.getCurrencyInstance(locale).format(-1234.565) + " " + NumberFormat.getPercentInstance(locale).format(0.256) + " " + NumberFormat.getIntegerInstance(locale).format(2.5));
        }
        for (double d : new double[] {-0.0, -0.001, Double.NaN, Double.NEGATIVE_INFINITY, 1e22}) show(() -> new DecimalFormat("#,##0.0").format(d));
        for (String pattern : new String[] {"0.0.0", "0#", "#.#0", "#,", "0E", "'0", "0%%"}) show(() -> new DecimalFormat(pattern).format(1));
        for (String text : new String[] {"1,234.5", "-12", "12abc", "abc", "", "-0", "1E3", ".5", "3.0", "99999999999999999999"}) {
            show(() -> NumberFormat.getInstance().parse(text) + " " + NumberFormat.getIntegerInstance().parse(text));
        }
        show(() -> NumberFormat.getCurrencyInstance().parse("-$1,200.50") + " " + NumberFormat.getPercentInstance().parse("12.5%"));
        show(() -> new DecimalFormat("0").format("text"));
        for (String pattern : new String[] {"''{0}'' has {1} of {2} '{'{3}} {9}", "{1,number,currency} {2, number, percent} {2,number,#.0} {1,number,integer}", "it's {0}", "{x}", "{0", "{0,colour}"}) {
            show(() -> MessageFormat.format(pattern, "Ann", 12345, 0.12345, null));
        }
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.US);
        symbols.setDecimalSeparator(',');
        symbols.setGroupingSeparator('.');
        show(() -> new DecimalFormat("#,##0.00", symbols).format(1234567.891) + " " + new DecimalFormat("#,##0.00", symbols).parse("1.234,5"));
    }
}
