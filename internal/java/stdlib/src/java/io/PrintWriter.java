package java.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;

public class PrintWriter extends Writer {
    protected Writer out; // null once closed
    private final boolean autoFlush;
    private boolean failed;

    public PrintWriter(Writer out) { this(out, false); }

    public PrintWriter(Writer out, boolean autoFlush) {
        this.out = Objects.requireNonNull(out);
        this.autoFlush = autoFlush;
    }

    public PrintWriter(OutputStream out) { this(out, false); }

    public PrintWriter(OutputStream out, boolean autoFlush) { this(new OutputStreamWriter(out), autoFlush); }

    public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) { this(new OutputStreamWriter(out, charset), autoFlush); }

    public PrintWriter(String file) throws FileNotFoundException { this(new FileOutputStream(file)); }

    public PrintWriter(String file, Charset charset) throws IOException { this(new FileWriter(file, charset)); }

    public PrintWriter(String file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Streams.charset(charset), new FileOutputStream(file));
    }

    public PrintWriter(File file) throws FileNotFoundException { this(new FileOutputStream(file)); }

    public PrintWriter(File file, Charset charset) throws IOException { this(new FileWriter(file, charset)); }

    public PrintWriter(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Streams.charset(charset), new FileOutputStream(file));
    }

    /** Takes the charset first, so that a bad name is refused before the file is emptied. */
    private PrintWriter(Charset charset, OutputStream out) { this(out, false, charset); }

    public void write(int c) { send(String.valueOf((char) c)); }

    public void write(char[] chars) { write(chars, 0, chars.length); }

    public void write(char[] chars, int offset, int count) { send(new String(chars, offset, count)); }

    public void write(String text) { write(text, 0, text.length()); }

    public void write(String text, int offset, int count) { send(text.substring(offset, offset + count)); }

    public void print(String text) { write(text == null ? "null" : text); }

    public void print(boolean value) { write(String.valueOf(value)); }

    public void print(char value) { write(String.valueOf(value)); }

    public void print(int value) { write(String.valueOf(value)); }

    public void print(long value) { write(String.valueOf(value)); }

    public void print(float value) { write(String.valueOf(value)); }

    public void print(double value) { write(String.valueOf(value)); }

    public void print(char[] value) { write(String.valueOf(value)); }

    public void print(Object value) { write(String.valueOf(value)); }

    public void println() {
        send("\n");
        if (autoFlush) flush();
    }

    public void println(String value) { print(value); println(); }

    public void println(boolean value) { print(value); println(); }

    public void println(char value) { print(value); println(); }

    public void println(int value) { print(value); println(); }

    public void println(long value) { print(value); println(); }

    public void println(float value) { print(value); println(); }

    public void println(double value) { print(value); println(); }

    public void println(char[] value) { print(value); println(); }

    public void println(Object value) { print(String.valueOf(value)); println(); }

    public PrintWriter printf(String format, Object... args) { return format(format, args); }

    public PrintWriter printf(Locale locale, String format, Object... args) { return format(locale, format, args); }

    public PrintWriter format(String format, Object... args) { return formatted(String.format(format, args)); }

    public PrintWriter format(Locale locale, String format, Object... args) { return formatted(String.format(locale, format, args)); }

    public PrintWriter append(char c) { write(c); return this; }

    public PrintWriter append(CharSequence text) { write(String.valueOf(text)); return this; }

    public PrintWriter append(CharSequence text, int start, int end) {
        if (text == null) text = "null";
        return append(text.subSequence(start, end));
    }

    public void flush() {
        try {
            Streams.checkOpen(out);
            out.flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public void close() {
        try {
            if (out != null) out.close();
            out = null;
        } catch (IOException e) {
            failed = true;
        }
    }

    public boolean checkError() {
        if (out != null) flush();
        return out instanceof PrintWriter inner ? inner.checkError() : failed;
    }

    protected void setError() { failed = true; }

    protected void clearError() { failed = false; }

    private PrintWriter formatted(String text) {
        write(text);
        if (autoFlush) flush();
        return this;
    }

    private void send(String text) {
        try {
            Streams.checkOpen(out);
            out.write(text, 0, text.length());
        } catch (IOException e) {
            failed = true;
        }
    }
}
