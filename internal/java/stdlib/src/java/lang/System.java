package java.lang;

import java.io.InputStream;
import java.io.PrintStream;

public final class System {
    public static final InputStream in = standardInput();
    public static final PrintStream out = standardStream(1);
    public static final PrintStream err = standardStream(2);

    private System() {}

    private static native PrintStream standardStream(int descriptor);

    private static native InputStream standardInput();

    public static native void setIn(InputStream in);

    public static native void setOut(PrintStream out);

    public static native void setErr(PrintStream err);

    public static native void exit(int status);

    public static native void arraycopy(Object source, int from, Object target, int at, int count);

    public static native int identityHashCode(Object value);

    public static native long currentTimeMillis();

    public static native long nanoTime();

    /** A hint, which the runtime is free to ignore. */
    public static void gc() {}

    /** The same on every system, so that a program's output is too. */
    public static String lineSeparator() { return "\n"; }

    public static native String getenv(String name);

    public static String getProperty(String key) { return SystemProperties.get(key); }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) { return SystemProperties.set(key, value.toString()); }

    public static String clearProperty(String key) { return SystemProperties.set(key, null); }
}
