package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;

public class Throwable implements java.io.Serializable {
    private final String message;
    private Throwable cause;
    private boolean causeGiven;
    private Throwable[] suppressed;
    private boolean suppressionDisabled;
    private boolean traceDisabled;

    // Most traces are never looked at, so one is kept in the runtime's form until it is.
    private Object backtrace;
    private StackTraceElement[] trace;

    public Throwable() { this((String) null); }

    public Throwable(String message) {
        fillInStackTrace();
        this.message = message;
    }

    public Throwable(Throwable cause) { this(cause == null ? null : cause.toString(), cause); }

    public Throwable(String message, Throwable cause) { this(message, cause, true, true); }

    protected Throwable(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
        if (writableStackTrace) fillInStackTrace();
        this.message = message;
        this.cause = cause;
        causeGiven = true;
        suppressionDisabled = !enableSuppression;
        traceDisabled = !writableStackTrace;
    }

    public String getMessage() { return message; }

    public String getLocalizedMessage() { return getMessage(); }

    public String toString() {
        String detail = getLocalizedMessage();
        return detail == null ? getClass().getName() : getClass().getName() + ": " + detail;
    }

    public Throwable getCause() { return cause; }

    public Throwable initCause(Throwable cause) {
        if (causeGiven) throw new IllegalStateException("Can't overwrite cause with " + Objects.toString(cause, "a null"), this);
        if (cause == this) throw new IllegalArgumentException("Self-causation not permitted", this);
        this.cause = cause;
        causeGiven = true;
        return this;
    }

    public final void addSuppressed(Throwable other) {
        if (other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
        if (other == null) throw new NullPointerException("Cannot suppress a null exception.");
        if (!suppressionDisabled) suppressed = with(suppressed, other);
    }

    public final Throwable[] getSuppressed() { return suppressed == null ? new Throwable[0] : suppressed.clone(); }

    public Throwable fillInStackTrace() {
        if (!traceDisabled) {
            backtrace = capture();
            trace = null;
        }
        return this;
    }

    public StackTraceElement[] getStackTrace() { return frames().clone(); }

    public void setStackTrace(StackTraceElement[] frames) {
        StackTraceElement[] copy = frames.clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] == null) throw new NullPointerException("stackTrace[" + i + "]");
        }
        if (!traceDisabled) trace = copy;
    }

    public void printStackTrace() { printStackTrace(System.err); }

    public void printStackTrace(PrintStream out) { print(out, "", "", new StackTraceElement[0], new Throwable[0]); }

    public void printStackTrace(PrintWriter out) { print(out, "", "", new StackTraceElement[0], new Throwable[0]); }

    private static void println(Object out, String line) {
        if (out instanceof PrintStream stream) stream.println(line);
        else ((PrintWriter) out).println(line);
    }

    /** Prints the frames that the enclosing trace does not share. Returns the throwables printed so far. */
    private Throwable[] print(Object out, String indent, String caption, StackTraceElement[] enclosing, Throwable[] seen) {
        for (Throwable earlier : seen) {
            if (earlier == this) {
                println(out, indent + caption + "[CIRCULAR REFERENCE: " + this + "]");
                return seen;
            }
        }
        seen = with(seen, this);
        StackTraceElement[] own = frames();
        int shared = 0;
        while (shared < own.length && shared < enclosing.length
                && own[own.length - 1 - shared].equals(enclosing[enclosing.length - 1 - shared])) shared++;

        println(out, indent + caption + this);
        for (int i = 0; i < own.length - shared; i++) println(out, indent + "\tat " + own[i]);
        if (shared > 0) println(out, indent + "\t... " + shared + " more");
        for (Throwable other : getSuppressed()) seen = other.print(out, indent + "\t", "Suppressed: ", own, seen);
        Throwable reason = getCause();
        return reason == null ? seen : reason.print(out, indent, "Caused by: ", own, seen);
    }

    private StackTraceElement[] frames() {
        if (trace == null) trace = backtrace == null ? new StackTraceElement[0] : decode(backtrace);
        return trace;
    }

    private static Throwable[] with(Throwable[] list, Throwable last) {
        if (list == null) return new Throwable[] {last};
        Throwable[] longer = new Throwable[list.length + 1];
        System.arraycopy(list, 0, longer, 0, list.length);
        longer[list.length] = last;
        return longer;
    }

    private native Object capture();

    private static native StackTraceElement[] decode(Object backtrace);
}
