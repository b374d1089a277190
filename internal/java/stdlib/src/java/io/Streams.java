package java.io;

import java.nio.charset.Charset;
import java.util.Objects;

/** The checks that streams, readers and writers share. */
final class Streams {
    private Streams() {}

    static void checkOpen(Object resource) throws IOException { if (resource == null) throw new IOException("Stream closed"); }

    static int checkSize(int size) {
        if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
        return size;
    }

    static Charset charset(String name) throws UnsupportedEncodingException {
        try {
            return Charset.forName(Objects.requireNonNull(name, "charsetName"));
        } catch (IllegalArgumentException e) {
            throw new UnsupportedEncodingException(name);
        }
    }
}
