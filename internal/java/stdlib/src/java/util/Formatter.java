package java.util;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.PrintStream;

/** A whole format is checked before any of it is written. Its arguments are checked one by one, on the way. */
public final class Formatter implements Closeable, Flushable {
    // Programs use the same few formats again and again, so the last one with each hash is kept parsed.
    private static final String[] FORMATS = new String[64];
    private static final FormatSpecifier[] PARSED = new FormatSpecifier[64];

    private Appendable out; // null once closed
    private IOException failure;

    public Formatter() { out = new StringBuilder(); }

    public Formatter(Locale locale) { this(); }

    public Formatter(Appendable out) { this.out = out == null ? new StringBuilder() : out; }

    public Formatter(Appendable out, Locale locale) { this(out); }

    public Formatter(PrintStream out) { this.out = Objects.requireNonNull(out); }

    public Formatter format(Locale locale, String format, Object... args) { return format(format, args); }

    public Formatter format(String format, Object... args) {
        Appendable out = out();
        int slot = format.hashCode() & 63, ordinary = 0, last = -1;
        if (!format.equals(FORMATS[slot])) {
            PARSED[slot] = FormatSpecifier.parse(format);
            FORMATS[slot] = format;
        }
        for (FormatSpecifier piece = PARSED[slot]; piece != null; piece = piece.next) {
            String text = piece.fixed;
            if (text == null) {
                if (!piece.has(FormatSpecifier.PREVIOUS)) last = piece.index > 0 ? piece.index - 1 : ordinary++;
                if (last < 0 || args != null && last >= args.length) throw new MissingFormatArgumentException(piece.toString());
                text = piece.format(args == null ? null : args[last]);
            }
            try {
                out.append(text);
            } catch (IOException e) {
                failure = e;
            }
        }
        return this;
    }

    public Appendable out() {
        if (out == null) throw new FormatterClosedException();
        return out;
    }

    public IOException ioException() { return failure; }

    public String toString() { return out().toString(); }

    public void flush() {
        try {
            if (out() instanceof Flushable) ((Flushable) out).flush();
        } catch (IOException e) {
            failure = e;
        }
    }

    public void close() {
        try {
            if (out instanceof Closeable) ((Closeable) out).close();
        } catch (IOException e) {
            failure = e;
        } finally {
            out = null;
        }
    }
}
