package java.nio.file;

import java.io.File;
import java.util.Arrays;

/** A path of the machine's file system: a root, which may be empty, and names. The empty path has one empty name. */
final class FilePath implements Path {
    private final String text;
    private final String root;
    private final String[] names;

    FilePath(String path) {
        if (path.indexOf(0) >= 0) throw new InvalidPathException(path, "Nul character not allowed");
        text = new File(path).getPath();
        root = text.substring(0, rootLength(text));
        names = !root.isEmpty() && root.equals(text) ? new String[0] : names(text.substring(root.length()));
    }

    public boolean isAbsolute() { return toFile().isAbsolute(); }

    public Path getRoot() { return root.isEmpty() ? null : new FilePath(root); }

    public Path getFileName() { return names.length == 0 ? null : getName(names.length - 1); }

    public Path getParent() {
        String parent = toFile().getParent();
        return parent == null ? null : new FilePath(parent);
    }

    public int getNameCount() { return names.length; }

    public Path getName(int index) { return subpath(index, index + 1); }

    public Path subpath(int start, int end) {
        if (start < 0 || start >= end || end > names.length) throw new IllegalArgumentException();
        return Path.of("", Arrays.copyOfRange(names, start, end));
    }

    public boolean startsWith(Path other) {
        FilePath that = (FilePath) other;
        return root.equals(that.root) && shared(that) == that.names.length;
    }

    public boolean endsWith(Path other) {
        int start = names.length - other.getNameCount();
        return other.getRoot() != null ? equals(other) : start >= 0 && subpath(start, names.length).equals(other);
    }

    public Path normalize() {
        String[] kept = new String[names.length];
        int count = 0;
        for (String name : names) {
            boolean up = name.equals("..");
            if (up && count > 0 && !kept[count - 1].equals("..")) count--;
            else if (up ? root.isEmpty() : !name.equals(".")) kept[count++] = name;
        }
        return Path.of(root, Arrays.copyOf(kept, count));
    }

    public Path resolve(Path other) { return other.getRoot() != null ? other : Path.of(text, other.toString()); }

    public Path relativize(Path other) {
        FilePath from = (FilePath) normalize(), to = (FilePath) other.normalize();
        if (!root.equals(to.root)) throw new IllegalArgumentException("'other' is different type of Path");
        if (from.text.isEmpty()) return to;
        int shared = from.shared(to);
        if (shared < from.names.length && from.names[shared].equals("..")) {
            throw new IllegalArgumentException("Unable to compute relative path from " + this + " to " + other);
        }
        return Path.of("../".repeat(from.names.length - shared), Arrays.copyOfRange(to.names, shared, to.names.length));
    }

    public Path toAbsolutePath() { return new FilePath(toFile().getAbsolutePath()); }

    public int compareTo(Path other) { return text.compareTo(other.toString()); }

    public boolean equals(Object other) { return other instanceof FilePath that && text.equals(that.text); }

    public int hashCode() { return text.hashCode(); }

    public String toString() { return text; }

    private int shared(FilePath that) {
        int count = 0;
        while (count < names.length && count < that.names.length && names[count].equals(that.names[count])) count++;
        return count;
    }

    private static native int rootLength(String path);

    private static native String[] names(String path);
}
