package java.util;

public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final int length;
    private final boolean returnDelimiters;
    private String delimiters;
    private int position;

    public StringTokenizer(String text) { this(text, " \t\n\r\f", false); }

    public StringTokenizer(String text, String delimiters) { this(text, delimiters, false); }

    public StringTokenizer(String text, String delimiters, boolean returnDelimiters) {
        this.text = text;
        this.length = text.length();
        this.delimiters = delimiters;
        this.returnDelimiters = returnDelimiters;
    }

    public boolean hasMoreTokens() { return tokenStart(position) < length; }

    public String nextToken() {
        int start = position = tokenStart(position);
        if (start == length) throw new NoSuchElementException();
        position = tokenEnd(start);
        return text.substring(start, position);
    }

    public String nextToken(String delimiters) {
        this.delimiters = delimiters;
        return nextToken();
    }

    public boolean hasMoreElements() { return hasMoreTokens(); }

    public Object nextElement() { return nextToken(); }

    public int countTokens() {
        int count = 0;
        for (int at = tokenStart(position); at < length; at = tokenStart(tokenEnd(at))) count++;
        return count;
    }

    private int tokenStart(int at) { return returnDelimiters ? at : skip(at, true); }

    private int tokenEnd(int start) {
        int end = skip(start, false);
        return end > start ? end : text.offsetByCodePoints(start, 1);
    }

    private int skip(int at, boolean delimiter) {
        while (at < length) {
            int c = text.charAt(at);
            if (c >= 0xD800) c = text.codePointAt(at);
            if (delimiters.indexOf(c, 0) >= 0 != delimiter) break;
            at += c > 0xFFFF ? 2 : 1;
        }
        return at;
    }
}
