package java.lang;

import java.util.Objects;

public final class StackTraceElement implements java.io.Serializable {
    private static final int NATIVE_LINE = -2;

    private String module; // set by the runtime for the library's own frames
    private final String className;
    private final String method;
    private final String file;
    private final int line;

    public StackTraceElement(String className, String method, String file, int line) {
        this.className = Objects.requireNonNull(className, "Declaring class is null");
        this.method = Objects.requireNonNull(method, "Method name is null");
        this.file = file;
        this.line = line;
    }

    public String getModuleName() { return module; }

    public String getClassName() { return className; }

    public String getMethodName() { return method; }

    public String getFileName() { return file; }

    public int getLineNumber() { return line; }

    public boolean isNativeMethod() { return line == NATIVE_LINE; }

    public String toString() {
        String place = isNativeMethod() ? "Native Method" : file == null ? "Unknown Source" : line < 0 ? file : file + ":" + line;
        return (module == null ? "" : module + "/") + className + "." + method + "(" + place + ")";
    }

    public boolean equals(Object other) {
        if (!(other instanceof StackTraceElement)) return false;
        StackTraceElement that = (StackTraceElement) other;
        return line == that.line && method.equals(that.method) && className.equals(that.className)
                && Objects.equals(file, that.file) && Objects.equals(module, that.module);
    }

    public int hashCode() { return (className.hashCode() * 31 + method.hashCode()) * 31 + line; }
}
