package java.lang;

/** String's methods on lines and escapes, kept apart because few programs use them. */
final class TextBlocks {
    private TextBlocks() {}

    static String indent(String text, int columns) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); at = nextLine(text, at)) {
            String line = line(text, at);
            if (columns >= 0) result.append(" ".repeat(columns)).append(line);
            else result.append(line.substring(-Math.max(columns, -margin(line))));
            result.append('\n');
        }
        return result.toString();
    }

    static String stripIndent(String text) {
        int shared = Integer.MAX_VALUE;
        for (int at = 0; at <= text.length(); at = nextLine(text, at)) {
            String line = line(text, at);
            if (!line.isBlank() || at + line.length() == text.length()) shared = Math.min(shared, margin(line));
        }
        StringBuilder result = new StringBuilder();
        for (int at = 0; at <= text.length(); at = nextLine(text, at)) {
            String line = line(text, at).stripTrailing();
            result.append(at == 0 ? "" : "\n").append(line.substring(Math.min(shared, line.length())));
        }
        return result.toString();
    }

    static String translateEscapes(String text) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at++);
            if (c == '\\') at = appendEscape(result, text, at);
            else result.append(c);
        }
        return result.toString();
    }

    /** Reads the escape whose backslash is just before at, and returns its end. */
    private static int appendEscape(StringBuilder result, String text, int at) {
        char c = at < text.length() ? text.charAt(at) : '\0';
        if (c == '\n' || c == '\r') return nextLine(text, at);
        if (c >= '0' && c <= '7') {
            int value = 0, end = Math.min(text.length(), at + (c <= '3' ? 3 : 2));
            while (at < end && text.charAt(at) >= '0' && text.charAt(at) <= '7') value = value * 8 + text.charAt(at++) - '0';
            result.append((char) value);
            return at;
        }
        int known = "btnfrs'\"\\".indexOf(c);
        if (known < 0) {
            String code = Integer.toHexString(0x10000 | c).substring(1).toUpperCase();
            throw new IllegalArgumentException("Invalid escape sequence: \\" + c + " \\\\u" + code);
        }
        result.append("\b\t\n\f\r '\"\\".charAt(known));
        return at + 1;
    }

    private static int margin(String line) { return line.length() - line.stripLeading().length(); }

    private static String line(String text, int at) { return text.substring(at, endOfLine(text, at)); }

    private static int nextLine(String text, int at) {
        int end = endOfLine(text, at);
        return end + (text.startsWith("\r\n", end) ? 2 : 1);
    }

    private static int endOfLine(String text, int at) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') at++;
        return at;
    }
}
