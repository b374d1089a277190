import java.io.*;

/** Causes, suppressed exceptions and the layout of a stack trace. */
public class Throwables {
    static class Quiet extends RuntimeException {
        Quiet() { super("quiet", null, false, false); }
    }

    static class Traceless extends Exception {
        public Throwable fillInStackTrace() { return this; }

        public String getMessage() { return "overridden"; }
    }

    static void inner() throws IOException { throw new IOException("disk"); }

    static void outer() {
        try {
            inner();
        } catch (IOException e) {
            RuntimeException wrapped = new UncheckedIOException(e);
            wrapped.addSuppressed(new IllegalStateException("while closing", new Error()));
            throw wrapped;
        }
    }

    public static void main(String[] args) {
        try {
            outer();
        } catch (UncheckedIOException e) {
            e.printStackTrace(System.out);
            StackTraceElement top = e.getCause().getStackTrace()[0];
            System.out.println(top.getClassName() + " " + top.getMethodName() + " " + top.getFileName() + " " + top.getLineNumber());
        }

        Exception a = new Exception("a"), b = new Exception("b", a);
        a.initCause(b).printStackTrace(System.out);
        try { b.initCause(null); } catch (IllegalStateException e) { System.out.println(e); }
        try { a.addSuppressed(a); } catch (IllegalArgumentException e) { System.out.println(e); }
        try { a.addSuppressed(null); } catch (NullPointerException e) { System.out.println(e); }

        Quiet quiet = new Quiet();
        quiet.addSuppressed(a);
        quiet.fillInStackTrace().printStackTrace(System.out);
        new Traceless().printStackTrace(System.out);

        Error made = new AssertionError(1.5);
        made.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("A", "f", null, 3), new StackTraceElement("B", "g", "B.java", -1), new StackTraceElement("C", "h", "C.java", -2)});
        made.printStackTrace(System.out);
        System.out.println(new AssertionError(a).getCause() == a);
        System.out.println(new ArrayIndexOutOfBoundsException(3) + " " + new IndexOutOfBoundsException(4L) + " " + new RuntimeException((Throwable) null));
    }
}
