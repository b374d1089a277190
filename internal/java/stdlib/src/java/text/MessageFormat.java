package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

public class MessageFormat extends Format {
    /** Fixed text, and then the argument with that index unless it is -1. */
    private record Piece(String text, int index, Format format) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final Locale locale;

    public MessageFormat(String pattern) { this(pattern, Locale.getDefault()); }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (pattern.startsWith("''", at)) text.append(pattern.charAt(at++));
            else if (c == '\'') quoted = !quoted;
            else if (quoted || c != '{') text.append(c);
            else {
                int end = pattern.indexOf('}', at);
                if (end < 0) throw new IllegalArgumentException("Unmatched braces in the pattern.");
                String[] parts = Arrays.copyOf(pattern.substring(at + 1, at = end).split(",", 3), 3);
                pieces.add(new Piece(text.toString(), index(parts[0]), formatOf(Objects.toString(parts[1], "").trim(), Objects.toString(parts[2], ""))));
                text.setLength(0);
            }
        }
        pieces.add(new Piece(text.toString(), -1, null));
    }

    public static String format(String pattern, Object... args) { return new MessageFormat(pattern).text(args); }

    private static int index(String text) {
        if (!text.matches("\\d{1,9}")) throw new IllegalArgumentException("can't parse argument number: " + text);
        return Integer.parseInt(text);
    }

    private Format formatOf(String type, String style) {
        boolean custom = !List.of("", "short", "medium", "long", "full").contains(style.trim());
        return switch (type) {
            case "" -> null;
            case "number" -> switch (style.trim()) {
                case "" -> NumberFormat.getInstance(locale);
                case "integer" -> NumberFormat.getIntegerInstance(locale);
                case "currency" -> NumberFormat.getCurrencyInstance(locale);
                case "percent" -> NumberFormat.getPercentInstance(locale);
                default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
            };
            case "date", "time", "choice" -> {
                if (custom && !type.equals("choice")) yield new SimpleDateFormat(style, locale);
                throw new UnsupportedOperationException("this " + type + " format needs --target jvm");
            }
            default -> throw new IllegalArgumentException("unknown format type: " + type);
        };
    }

    String text(Object value) {
        Object[] args = (Object[]) value;
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            text.append(piece.text);
            if (piece.index >= 0) text.append(args == null || piece.index >= args.length ? "{" + piece.index + "}" : shown(args[piece.index], piece.format));
        }
        return text.toString();
    }

    private String shown(Object arg, Format format) {
        if (arg != null && format != null) return format.format(arg);
        if (arg instanceof Date) throw new UnsupportedOperationException("a Date without a pattern needs --target jvm");
        return arg instanceof Number ? NumberFormat.getInstance(locale).format(arg) : String.valueOf(arg);
    }
}
