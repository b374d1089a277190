package java.io;

import java.util.Objects;

public class FileOutputStream extends OutputStream {
    private final Object handle;

    public FileOutputStream(String name) throws FileNotFoundException { this(name, false); }

    public FileOutputStream(String name, boolean append) throws FileNotFoundException { handle = create(name, append); }

    public FileOutputStream(File file) throws FileNotFoundException { this(file, false); }

    public FileOutputStream(File file, boolean append) throws FileNotFoundException { this(file.getPath(), append); }

    private FileOutputStream(Object handle) { this.handle = handle; }

    public void write(int b) throws IOException { writeAll(new byte[] {(byte) b}, 0, 1); }

    public void write(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        writeAll(bytes, offset, count);
    }

    public native void close() throws IOException;

    private native void writeAll(byte[] bytes, int offset, int count) throws IOException;

    private static native Object create(String name, boolean append) throws FileNotFoundException;
}
