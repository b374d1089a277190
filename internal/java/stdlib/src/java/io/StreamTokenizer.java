package java.io;

import java.util.Objects;

public class StreamTokenizer {
    public static final int TT_EOF = -1, TT_EOL = '\n', TT_NUMBER = -2, TT_WORD = -3;

    private static final int SPACE = 1, DIGIT = 2, LETTER = 4, QUOTE = 8, COMMENT = 16;
    private static final int NOTHING = -4;

    public int ttype = NOTHING;
    public String sval;
    public double nval;

    private final Reader in;
    private final int[] roles = new int[256];
    private int ahead = NOTHING;
    private int line = 1;
    private boolean afterReturn, pushedBack, lineEnds, lowerCase, lineComments, blockComments;

    public StreamTokenizer(Reader in) {
        this.in = Objects.requireNonNull(in);
        wordChars('a', 'z');
        wordChars('A', 'Z');
        wordChars(160, 255);
        whitespaceChars(0, ' ');
        commentChar('/');
        quoteChar('"');
        quoteChar('\'');
        parseNumbers();
    }

    private void assign(int first, int last, int kept, int role) {
        for (int c = Math.max(first, 0); c <= Math.min(last, 255); c++) roles[c] = roles[c] & kept | role;
    }

    public void resetSyntax() { ordinaryChars(0, 255); }

    public void wordChars(int first, int last) { assign(first, last, -1, LETTER); }

    public void whitespaceChars(int first, int last) { assign(first, last, 0, SPACE); }

    public void ordinaryChars(int first, int last) { assign(first, last, 0, 0); }

    public void ordinaryChar(int c) { assign(c, c, 0, 0); }

    public void commentChar(int c) { assign(c, c, 0, COMMENT); }

    public void quoteChar(int c) { assign(c, c, 0, QUOTE); }

    public void parseNumbers() {
        assign('0', '9', -1, DIGIT);
        assign('-', '.', -1, DIGIT);
    }

    public void eolIsSignificant(boolean on) { lineEnds = on; }

    public void slashStarComments(boolean on) { blockComments = on; }

    public void slashSlashComments(boolean on) { lineComments = on; }

    public void lowerCaseMode(boolean on) { lowerCase = on; }

    public int lineno() { return line; }

    public void pushBack() { pushedBack = ttype != NOTHING; }

    public int nextToken() throws IOException {
        if (!pushedBack) {
            sval = null;
            do ttype = scan(); while (ttype == NOTHING);
        }
        pushedBack = false;
        return ttype;
    }

    /** Reads a token, or white space or a comment, which are NOTHING. */
    private int scan() throws IOException {
        int c = take(), role = role(c);
        if (c < 0) return TT_EOF;
        if ((role & SPACE) != 0) return countLine(c) && lineEnds ? TT_EOL : NOTHING;
        afterReturn = false;
        if ((role & DIGIT) != 0) return number(c);
        if ((role & LETTER) != 0) return word(c);
        if ((role & QUOTE) != 0) return quoted(c);
        if (c == '/' && blockComments && peek() == '*') return blockComment();
        if ((role & COMMENT) == 0 && !(c == '/' && lineComments && peek() == '/')) return c;
        while (!atLineEnd()) take();
        return NOTHING;
    }

    private boolean countLine(int c) {
        boolean ends = c == '\r' || c == '\n' && !afterReturn;
        afterReturn = c == '\r';
        if (ends) line++;
        return ends;
    }

    private int number(int first) throws IOException {
        if (first == '-' && peek() != '.' && !isDigit(peek(), 10)) return '-';
        double value = 0, divisor = 1;
        boolean point = false;
        for (int c = first == '-' ? take() : first; ; c = take()) {
            if (c == '.') point = true;
            else {
                value = value * 10 + (c - '0');
                if (point) divisor *= 10;
            }
            if (!isDigit(peek(), 10) && (point || peek() != '.')) break;
        }
        nval = (first == '-' ? -value : value) / divisor;
        return TT_NUMBER;
    }

    private int word(int first) throws IOException {
        StringBuilder text = new StringBuilder().append((char) first);
        while ((role(peek()) & (LETTER | DIGIT)) != 0) text.append((char) take());
        sval = lowerCase ? text.toString().toLowerCase() : text.toString();
        return TT_WORD;
    }

    private int quoted(int quote) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c; !atLineEnd() && (c = take()) != quote; ) text.append((char) (c == '\\' ? escaped(take()) : c));
        sval = text.toString();
        return quote;
    }

    private int escaped(int c) throws IOException {
        if (!isDigit(c, 8)) return "abfnrtv".indexOf(c) < 0 ? c : "\7\b\f\n\r\t\13".charAt("abfnrtv".indexOf(c));
        int code = c - '0';
        for (int more = c <= '3' ? 2 : 1; more > 0 && isDigit(peek(), 8); more--) code = 8 * code + take() - '0';
        return code;
    }

    private int blockComment() throws IOException {
        take();
        for (int c; (c = take()) >= 0 && (c != '*' || peek() != '/'); ) countLine(c);
        take();
        return NOTHING;
    }

    private static boolean isDigit(int c, int radix) { return c >= '0' && c < '0' + radix; }

    private int role(int c) { return c < 0 ? 0 : c < roles.length ? roles[c] : LETTER; }

    private boolean atLineEnd() throws IOException { return peek() < 0 || peek() == '\n' || peek() == '\r'; }

    private int peek() throws IOException { return ahead == NOTHING ? ahead = in.read() : ahead; }

    private int take() throws IOException {
        int c = peek();
        if (c >= 0) ahead = NOTHING;
        return c;
    }

    public String toString() {
        String token = switch (ttype) {
            case TT_EOF -> "EOF";
            case TT_EOL -> "EOL";
            case TT_NUMBER -> "n=" + nval;
            case NOTHING -> "NOTHING";
            default -> sval != null ? sval : "'" + (char) ttype + "'";
        };
        return "Token[" + token + "], line " + line;
    }
}
