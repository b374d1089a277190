package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads no further than it must to answer, so that a program can talk with its user. Numbers have the English forms. */
public final class Scanner implements Iterator<String>, Closeable {
    private final Reader source;
    private final char[] chunk = new char[8192];
    private String buffer = "";
    private int at;
    private int tokenStart; // where hasNext found the next token
    private int tokenEnd;
    private boolean exhausted;
    private boolean closed;
    private IOException failure;
    private Pattern delimiter; // null for white space, which needs no regular expression
    private int radix = 10;

    public Scanner(Readable source) { this.source = (Reader) Objects.requireNonNull(source, "source"); }

    public Scanner(String text) { this(new StringReader(text)); }

    public Scanner(InputStream in) { this(new InputStreamReader(in)); }

    public Scanner(InputStream in, Charset charset) { this(new InputStreamReader(in, charset)); }

    public Scanner(InputStream in, String charset) { this(in, Charset.forName(charset)); }

    public Scanner(File file) throws FileNotFoundException { this(new FileInputStream(file)); }

    public Scanner(File file, Charset charset) throws IOException { this(new FileInputStream(file), charset); }

    public Scanner(File file, String charset) throws FileNotFoundException { this(new FileInputStream(file), charset); }

    public Scanner(Path path) throws IOException { this(Files.newInputStream(path)); }

    public Scanner(Path path, Charset charset) throws IOException { this(Files.newInputStream(path), charset); }

    public Scanner(Path path, String charset) throws IOException { this(Files.newInputStream(path), charset); }

    public Pattern delimiter() { return delimiter == null ? Pattern.compile("\\p{javaWhitespace}+") : delimiter; }

    public Scanner useDelimiter(String regex) { return useDelimiter(Pattern.compile(regex)); }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = pattern;
        return this;
    }

    public Scanner useLocale(Locale locale) { return this; }

    public int radix() { return radix; }

    public Scanner useRadix(int radix) {
        this.radix = checkRadix(radix);
        return this;
    }

    public Scanner reset() {
        delimiter = null;
        return useRadix(10);
    }

    public boolean hasNext() {
        prepare();
        if (delimiter != null) return findDelimited();
        tokenStart = at;
        do tokenStart = span(buffer, tokenStart, true); while (tokenStart == buffer.length() && load());
        tokenEnd = tokenStart;
        do tokenEnd = span(buffer, tokenEnd, false); while (tokenEnd == buffer.length() && load());
        return tokenStart < tokenEnd;
    }

    public String next() { return take(expect()); }

    public void remove() { throw new UnsupportedOperationException(); }

    public boolean hasNext(String regex) { return hasNext(Pattern.compile(regex)); }

    public boolean hasNext(Pattern pattern) { return hasNext() && pattern.matcher(token()).matches(); }

    public String next(String regex) { return next(Pattern.compile(regex)); }

    public String next(Pattern pattern) { return take(pattern.matcher(expect()).matches() ? token() : null); }

    public boolean hasNextLine() {
        prepare();
        return at < buffer.length() || load();
    }

    public String nextLine() {
        if (!hasNextLine()) throw new NoSuchElementException("No line found");
        int end = endOfLine();
        String line = buffer.substring(at, end);
        at = Math.min(end + 1, buffer.length());
        if (end < at && buffer.charAt(end) == '\r' && (at < buffer.length() || load()) && buffer.charAt(at) == '\n') at++;
        return line;
    }

    public String findInLine(String regex) { return findInLine(Pattern.compile(regex)); }

    public String findInLine(Pattern pattern) {
        prepare();
        int end = endOfLine();
        Matcher match = pattern.matcher(buffer.substring(at, end));
        if (end == at || !match.find()) return null;
        at += match.end();
        return match.group();
    }

    public Scanner skip(String regex) { return skip(Pattern.compile(regex)); }

    public Scanner skip(Pattern pattern) {
        prepare();
        int end = endOfMatch(pattern);
        while (end < 0 && load()) end = endOfMatch(pattern);
        if (end < 0) throw new NoSuchElementException();
        at = end;
        return this;
    }

    public boolean hasNextBoolean() { return hasNext() && isBoolean(token()); }

    public boolean nextBoolean() { return Boolean.parseBoolean(take(isBoolean(expect()) ? token() : null)); }

    public boolean hasNextInt() { return hasNextInt(radix); }

    public boolean hasNextInt(int radix) { return fits(radix, Integer.MIN_VALUE, Integer.MAX_VALUE); }

    public int nextInt() { return nextInt(radix); }

    public int nextInt(int radix) {
        try {
            int value = Integer.parseInt(matched(integer(expect(), checkRadix(radix))), radix);
            at = tokenEnd;
            return value;
        } catch (NumberFormatException e) {
            throw new InputMismatchException(e.getMessage());
        }
    }

    public boolean hasNextLong() { return hasNextLong(radix); }

    public boolean hasNextLong(int radix) { return fits(radix, Long.MIN_VALUE, Long.MAX_VALUE); }

    public long nextLong() { return nextLong(radix); }

    public long nextLong(int radix) {
        try {
            long value = Long.parseLong(matched(integer(expect(), checkRadix(radix))), radix);
            at = tokenEnd;
            return value;
        } catch (NumberFormatException e) {
            throw new InputMismatchException(e.getMessage());
        }
    }

    public boolean hasNextShort() { return hasNextShort(radix); }

    public boolean hasNextShort(int radix) { return fits(radix, Short.MIN_VALUE, Short.MAX_VALUE); }

    public short nextShort() { return nextShort(radix); }

    public short nextShort(int radix) {
        try {
            short value = Short.parseShort(matched(integer(expect(), checkRadix(radix))), radix);
            at = tokenEnd;
            return value;
        } catch (NumberFormatException e) {
            throw new InputMismatchException(e.getMessage());
        }
    }

    public boolean hasNextByte() { return hasNextByte(radix); }

    public boolean hasNextByte(int radix) { return fits(radix, Byte.MIN_VALUE, Byte.MAX_VALUE); }

    public byte nextByte() { return nextByte(radix); }

    public byte nextByte(int radix) {
        try {
            byte value = Byte.parseByte(matched(integer(expect(), checkRadix(radix))), radix);
            at = tokenEnd;
            return value;
        } catch (NumberFormatException e) {
            throw new InputMismatchException(e.getMessage());
        }
    }

    public boolean hasNextDouble() { return hasNext() && decimal(token()) != null; }

    public double nextDouble() { return Double.parseDouble(take(decimal(expect()))); }

    public boolean hasNextFloat() { return hasNext() && decimal(token()) != null; }

    public float nextFloat() { return Float.parseFloat(take(decimal(expect()))); }

    public boolean hasNextBigInteger() { return hasNextBigInteger(radix); }

    public boolean hasNextBigInteger(int radix) { return hasNext() && integer(token(), checkRadix(radix)) != null; }

    public BigInteger nextBigInteger() { return nextBigInteger(radix); }

    public BigInteger nextBigInteger(int radix) { return new BigInteger(take(integer(expect(), checkRadix(radix))), radix); }

    public boolean hasNextBigDecimal() { return hasNext() && finite(decimal(token())) != null; }

    public BigDecimal nextBigDecimal() { return new BigDecimal(take(finite(decimal(expect())))); }

    public IOException ioException() { return failure; }

    public void close() {
        try {
            if (!closed) source.close();
        } catch (IOException e) {
            failure = e;
        }
        closed = true;
    }

    /** Drops what has been read. Nothing else moves the buffer, so positions hold for the rest of a call. */
    private void prepare() {
        if (closed) throw new IllegalStateException("Scanner closed");
        if (at > chunk.length && at > buffer.length() / 2) {
            buffer = buffer.substring(at);
            at = 0;
        }
    }

    private boolean load() {
        int n = -1;
        try {
            if (!exhausted) n = source.read(chunk, 0, chunk.length);
        } catch (IOException e) {
            failure = e;
        }
        exhausted = n < 0;
        if (n > 0) buffer += new String(chunk, 0, n);
        return !exhausted;
    }

    private int endOfLine() {
        int end = at;
        do end = lineEnd(buffer, end); while (end == buffer.length() && load());
        return end;
    }

    /** Returns the end of a match that starts at the position, or -1. */
    private int endOfMatch(Pattern pattern) {
        while (true) {
            Matcher match = pattern.matcher(buffer);
            int end = match.find(at) && match.start() == at ? match.end() : -1;
            if (Math.max(end, at) < buffer.length() || !load()) return end;
        }
    }

    private boolean findDelimited() {
        while (true) {
            tokenStart = Math.max(at, endOfMatch(delimiter));
            if (tokenStart == buffer.length()) return false;
            Matcher match = delimiter.matcher(buffer);
            boolean found = match.find(tokenStart) && (match.end() > tokenStart || match.find(tokenStart + 1));
            tokenEnd = found ? match.start() : buffer.length();
            // An empty match at the end of the buffer, or before its last line break, may be an anchor such as \Z.
            boolean settled = found && (match.end() > tokenEnd || tokenEnd < buffer.length() - 2);
            if (settled || !load()) return true;
        }
    }

    private String token() { return buffer.substring(tokenStart, tokenEnd); }

    /** Moves to the next token, and returns it without passing it. */
    private String expect() {
        boolean found = hasNext();
        // An empty token has no place of its own: to move there would skip the delimiter after it as well.
        if (!found || tokenStart < tokenEnd) at = tokenStart;
        if (!found) throw new NoSuchElementException();
        return token();
    }

    private String take(String text) {
        matched(text);
        at = tokenEnd;
        return text;
    }

    private boolean fits(int radix, long min, long max) {
        checkRadix(radix);
        String digits = hasNext() ? integer(token(), radix) : null;
        if (digits == null) return false;
        try {
            long value = Long.parseLong(digits, radix);
            return min <= value && value <= max;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private static String matched(String text) {
        if (text == null) throw new InputMismatchException();
        return text;
    }

    private static String finite(String number) { return number == null || number.endsWith("NaN") || number.endsWith("Infinity") ? null : number; }

    private static boolean isBoolean(String token) { return token.equalsIgnoreCase("true") || token.equalsIgnoreCase("false"); }

    private static int checkRadix(int radix) {
        if (radix < 2 || radix > 36) throw new IllegalArgumentException("radix:" + radix);
        return radix;
    }

    /** Returns the end of the run of white space, or of other characters, that starts at from. */
    private static native int span(String text, int from, boolean white);

    private static native int lineEnd(String text, int from);

    /** Returns the token without its group separators, or null if it is no integer. */
    private static native String integer(String token, int radix);

    /** Returns the token without its group separators, or null if it is no number. */
    private static native String decimal(String token);
}
