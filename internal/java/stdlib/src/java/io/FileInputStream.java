package java.io;

import java.util.Objects;

/** Reads through a buffer in the runtime, so that single bytes are cheap. */
public class FileInputStream extends InputStream {
    private final Object handle;

    public FileInputStream(String name) throws FileNotFoundException { handle = open(name); }

    public FileInputStream(File file) throws FileNotFoundException { this(file.getPath()); }

    private FileInputStream(Object handle) { this.handle = handle; }

    public native int read() throws IOException;

    public int read(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        return count == 0 ? 0 : readSome(bytes, offset, count);
    }

    public native int available() throws IOException;

    public native void close() throws IOException;

    private native int readSome(byte[] bytes, int offset, int count) throws IOException;

    private static native Object open(String name) throws FileNotFoundException;
}
