package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;

/** Prints text either to another stream or straight to one of the runtime's standard streams. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private int descriptor; // 1 or 2 for a standard stream, else 0
    private Charset charset; // null for UTF-8
    private boolean autoFlush;
    private boolean closed;
    private boolean failed;
    private char pending; // a high surrogate that waits for its partner, else 0

    public PrintStream(OutputStream out) { this(out, false); }

    public PrintStream(OutputStream out, boolean autoFlush) {
        super(Objects.requireNonNull(out, "Null output stream"));
        this.autoFlush = autoFlush;
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(out, autoFlush);
        this.charset = Objects.requireNonNull(charset);
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charset) throws UnsupportedEncodingException {
        this(out, autoFlush, Streams.charset(charset));
    }

    private PrintStream(int descriptor) {
        super(null);
        this.descriptor = descriptor;
    }

    public void print(String text) { emit(text, false); }

    public void print(Object value) { emit(String.valueOf(value), false); }

    public void print(boolean value) { emit(String.valueOf(value), false); }

    public void print(char value) { emit(String.valueOf(value), false); }

    public void print(int value) { emit(String.valueOf(value), false); }

    public void print(long value) { emit(String.valueOf(value), false); }

    public void print(float value) { emit(String.valueOf(value), false); }

    public void print(double value) { emit(String.valueOf(value), false); }

    public void print(char[] chars) { emit(String.valueOf(chars), false); }

    // A subclass that overrides print sees println's text too. A standard stream has no subclass, and saves the step.

    public void println() { emit("", true); }

    public void println(String text) { if (descriptor != 0) emit(text, true); else { print(text); emit("", true); } }

    public void println(Object value) {
        String text = String.valueOf(value);
        if (descriptor != 0) emit(text, true); else { print(text); emit("", true); }
    }

    public void println(boolean value) { print(value); emit("", true); }

    public void println(char value) { print(value); emit("", true); }

    public void println(int value) { print(value); emit("", true); }

    public void println(long value) { print(value); emit("", true); }

    public void println(float value) { print(value); emit("", true); }

    public void println(double value) { print(value); emit("", true); }

    public void println(char[] chars) { print(chars); emit("", true); }

    public PrintStream printf(String format, Object... args) { return format(format, args); }

    public PrintStream printf(Locale locale, String format, Object... args) { return format(locale, format, args); }

    public PrintStream format(String format, Object... args) { new Formatter((Appendable) this).format(format, args); return this; }

    public PrintStream format(Locale locale, String format, Object... args) { return format(format, args); }

    public PrintStream append(char c) { print(c); return this; }

    public PrintStream append(CharSequence text) { print(String.valueOf(text)); return this; }

    public PrintStream append(CharSequence text, int start, int end) {
        if (text == null) text = "null";
        return append(text.subSequence(start, end));
    }

    public void write(int b) { send(new byte[] {(byte) b}, 0, 1, b == '\n'); }

    public void write(byte[] bytes, int offset, int count) { send(bytes, offset, count, true); }

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }

    public void flush() {
        try {
            if (closed) failed = true;
            else if (descriptor != 0) flushStandard();
            else out.flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    public void close() {
        if (closed) return;
        flush();
        closed = true;
        try {
            if (descriptor == 0) out.close();
        } catch (IOException e) {
            failed = true;
        }
    }

    public boolean checkError() {
        if (!closed) flush();
        return out instanceof PrintStream ? ((PrintStream) out).checkError() : failed;
    }

    protected void setError() { failed = true; }

    protected void clearError() { failed = false; }

    private void emit(String text, boolean endLine) {
        if (text == null) text = "null";
        if (descriptor == 0 || closed || pending != 0 || !printStandard(descriptor, text, endLine)) encode(text, endLine);
    }

    private void encode(String text, boolean endLine) {
        if (pending != 0) text = pending + text;
        if (endLine) text += "\n";
        if (text.isEmpty()) return;
        char last = text.charAt(text.length() - 1);
        pending = Character.isHighSurrogate(last) ? last : '\0';
        if (pending != 0) text = text.substring(0, text.length() - 1);
        byte[] bytes = charset == null ? text.getBytes() : text.getBytes(charset);
        send(bytes, 0, bytes.length, true);
    }

    private void send(byte[] bytes, int offset, int count, boolean flush) {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        try {
            if (closed) failed = true;
            else if (descriptor != 0) writeStandard(descriptor, bytes, offset, count);
            else {
                out.write(bytes, offset, count);
                if (flush && autoFlush) out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    /** Prints nothing, and returns false, if the text ends in the middle of a surrogate pair. */
    private static native boolean printStandard(int descriptor, String text, boolean endLine);

    private static native void writeStandard(int descriptor, byte[] bytes, int offset, int count);

    private static native void flushStandard();
}
