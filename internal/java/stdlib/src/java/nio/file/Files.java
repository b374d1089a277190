package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

public final class Files {
    private Files() {}

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        if (has(options, StandardOpenOption.APPEND)) throw new UnsupportedOperationException("'APPEND' not allowed");
        if (has(options, StandardOpenOption.WRITE)) throw new UnsupportedOperationException("'WRITE' not allowed");
        refuse(options, StandardOpenOption.DELETE_ON_CLOSE, LinkOption.NOFOLLOW_LINKS);
        return openInput(name(path));
    }

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        boolean plain = options.length == 0, append = has(options, StandardOpenOption.APPEND);
        boolean truncate = plain || has(options, StandardOpenOption.TRUNCATE_EXISTING);
        if (has(options, StandardOpenOption.READ)) throw new IllegalArgumentException("READ not allowed");
        if (append && truncate) throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
        refuse(options, StandardOpenOption.DELETE_ON_CLOSE, LinkOption.NOFOLLOW_LINKS);
        return openOutput(name(path), append, truncate, plain || has(options, StandardOpenOption.CREATE),
                has(options, StandardOpenOption.CREATE_NEW), has(options, StandardOpenOption.SYNC) || has(options, StandardOpenOption.DSYNC));
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException { return newBufferedReader(path, StandardCharsets.UTF_8); }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(strictReader(newInputStream(path), charset));
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return newBufferedWriter(path, StandardCharsets.UTF_8, options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options), charset));
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = newInputStream(path)) {
            return in.readAllBytes();
        }
    }

    public static String readString(Path path) throws IOException { return readString(path, StandardCharsets.UTF_8); }

    public static String readString(Path path, Charset charset) throws IOException {
        try (Reader in = strictReader(newInputStream(path), charset)) {
            Writer text = new java.io.StringWriter();
            in.transferTo(text);
            return text.toString();
        }
    }

    public static List<String> readAllLines(Path path) throws IOException { return readAllLines(path, StandardCharsets.UTF_8); }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        try (BufferedReader in = newBufferedReader(path, charset)) {
            List<String> lines = new ArrayList<>();
            for (String line; (line = in.readLine()) != null; ) lines.add(line);
            return lines;
        }
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        Objects.requireNonNull(bytes);
        try (OutputStream out = newOutputStream(path, options)) {
            out.write(bytes);
        }
        return path;
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options) throws IOException {
        return write(path, lines, StandardCharsets.UTF_8, options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options) throws IOException {
        StringBuilder text = new StringBuilder();
        for (CharSequence line : lines) text.append(line).append('\n');
        return writeString(path, text, charset, options);
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return writeString(path, text, StandardCharsets.UTF_8, options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options) throws IOException {
        return write(path, text.toString().getBytes(charset), options);
    }

    public static boolean exists(Path path, LinkOption... options) { return isLink(path, options) || file(path).exists(); }

    public static boolean notExists(Path path, LinkOption... options) { return !exists(path, options); }

    public static boolean isDirectory(Path path, LinkOption... options) { return !isLink(path, options) && file(path).isDirectory(); }

    public static boolean isRegularFile(Path path, LinkOption... options) { return !isLink(path, options) && file(path).isFile(); }

    public static boolean isSymbolicLink(Path path) { return isLink(name(path)); }

    public static boolean isReadable(Path path) { return file(path).canRead(); }

    public static boolean isWritable(Path path) { return file(path).canWrite(); }

    public static long size(Path path) throws IOException { return sizeOf(name(path)); }

    public static void delete(Path path) throws IOException { remove(name(path)); }

    public static boolean deleteIfExists(Path path) throws IOException {
        try {
            delete(path);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
        refuse(attributes);
        return write(path, new byte[0], StandardOpenOption.CREATE_NEW);
    }

    public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        refuse(attributes);
        makeDirectory(name(path));
        return path;
    }

    public static Path createDirectories(Path path, FileAttribute<?>... attributes) throws IOException {
        if (isDirectory(path)) return path;
        Path parent = path.getParent();
        if (parent != null && !exists(parent)) createDirectories(parent, attributes);
        return isDirectory(path) ? path : createDirectory(path, attributes);
    }

    public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes) throws IOException {
        return createTempFile(Path.of(System.getProperty("java.io.tmpdir")), prefix, suffix, attributes);
    }

    public static Path createTempFile(Path folder, String prefix, String suffix, FileAttribute<?>... attributes) throws IOException {
        refuse(attributes);
        return temporary(folder, prefix, suffix == null ? ".tmp" : suffix, false);
    }

    public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) throws IOException {
        return createTempDirectory(Path.of(System.getProperty("java.io.tmpdir")), prefix, attributes);
    }

    public static Path createTempDirectory(Path folder, String prefix, FileAttribute<?>... attributes) throws IOException {
        refuse(attributes);
        return temporary(folder, prefix, "", true);
    }

    public static long copy(Path source, OutputStream out) throws IOException {
        try (InputStream in = newInputStream(source)) {
            return in.transferTo(out);
        }
    }

    public static long copy(InputStream in, Path target, CopyOption... options) throws IOException {
        Objects.requireNonNull(in);
        try (OutputStream out = newOutputStream(vacate(target, options), StandardOpenOption.CREATE_NEW)) {
            return in.transferTo(out);
        }
    }

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        refuse(options, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.ATOMIC_MOVE, LinkOption.NOFOLLOW_LINKS);
        if (isSameFile(source, target)) return target;
        if (isDirectory(source)) return createDirectory(vacate(target, options));
        try (InputStream in = newInputStream(source);
                OutputStream out = newOutputStream(vacate(target, options), StandardOpenOption.CREATE_NEW)) {
            in.transferTo(out);
        }
        return target;
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        if (isSameFile(source, target)) return target;
        boolean replace = has(options, StandardCopyOption.REPLACE_EXISTING) || has(options, StandardCopyOption.ATOMIC_MOVE);
        if (!replace && exists(target, LinkOption.NOFOLLOW_LINKS)) throw new FileAlreadyExistsException(target.toString());
        // A rename replaces a file in one step, so only a directory is cleared away first.
        if (isDirectory(source) || isDirectory(target)) vacate(target, options);
        rename(name(source), name(target));
        return target;
    }

    /** Fails if the source is missing. */
    private static boolean isSameFile(Path source, Path target) throws IOException { return same(name(source), name(target)); }

    private static Path vacate(Path target, CopyOption[] options) throws IOException {
        if (has(options, StandardCopyOption.REPLACE_EXISTING)) deleteIfExists(target);
        return target;
    }

    private static Path temporary(Path folder, String prefix, String suffix, boolean directory) throws IOException {
        String pattern = (prefix == null ? "" : prefix) + "*" + suffix;
        if (Path.of(pattern).getParent() != null) throw new IllegalArgumentException("Invalid prefix or suffix");
        return Path.of(makeTemporary(name(folder), pattern, directory));
    }

    /** The empty path is the working directory. */
    private static String name(Path path) { return path.toString().isEmpty() ? "." : path.toString(); }

    private static File file(Path path) { return new File(name(path)); }

    private static boolean isLink(Path path, LinkOption[] options) { return options.length > 0 && isSymbolicLink(path); }

    private static boolean has(Object[] options, Object wanted) {
        for (Object option : options) {
            if (option.equals(wanted)) return true;
        }
        return false;
    }

    private static void refuse(Object[] options, Object... unsupported) {
        for (Object option : options) {
            if (option instanceof FileAttribute<?> || has(unsupported, option)) {
                throw new UnsupportedOperationException(option + " needs --target jvm");
            }
        }
    }

    private static void fail(String path, String reason) throws IOException { throw new FileSystemException(path, null, reason); }

    private static native InputStream openInput(String path) throws IOException;

    private static native OutputStream openOutput(
            String path, boolean append, boolean truncate, boolean create, boolean createNew, boolean sync) throws IOException;

    /** Returns a reader that throws on malformed input. */
    private static native Reader strictReader(InputStream in, Charset charset);

    private static native boolean isLink(String path);

    private static native boolean same(String source, String target) throws IOException;

    private static native long sizeOf(String path) throws IOException;

    private static native void remove(String path) throws IOException;

    private static native void rename(String from, String to) throws IOException;

    private static native void makeDirectory(String path) throws IOException;

    private static native String makeTemporary(String folder, String pattern, boolean directory) throws IOException;
}
