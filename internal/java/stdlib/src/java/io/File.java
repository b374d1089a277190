package java.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

public class File implements Serializable, Comparable<File> {
    public static final String separator = System.getProperty("file.separator");
    public static final char separatorChar = separator.charAt(0);
    public static final String pathSeparator = System.getProperty("path.separator");
    public static final char pathSeparatorChar = pathSeparator.charAt(0);

    private final String path;

    public File(String path) { this.path = tidy(path); }

    public File(String parent, String child) { this(parent == null ? child : parent + separator + child.toString()); }

    public File(File parent, String child) { this(parent == null ? null : parent.path, child); }

    public static File createTempFile(String prefix, String suffix) throws IOException { return createTempFile(prefix, suffix, null); }

    public static File createTempFile(String prefix, String suffix, File folder) throws IOException {
        if (prefix.length() < 3) throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short: length must be at least 3");
        return (folder == null ? Files.createTempFile(prefix, suffix) : Files.createTempFile(folder.toPath(), prefix, suffix)).toFile();
    }

    public String getPath() { return path; }

    public String getName() { return path.substring(Math.max(rootLength(path), path.lastIndexOf(separatorChar) + 1)); }

    public String getParent() {
        int root = rootLength(path), end = Math.max(root, path.lastIndexOf(separatorChar));
        return end == 0 || root == path.length() ? null : path.substring(0, end);
    }

    public File getParentFile() { return getParent() == null ? null : new File(getParent()); }

    public boolean isAbsolute() { return isAbsolute(path); }

    public String getAbsolutePath() { return isAbsolute() ? path : new File(System.getProperty("user.dir"), path).path; }

    public File getAbsoluteFile() { return new File(getAbsolutePath()); }

    public String getCanonicalPath() throws IOException { return canonical(getAbsolutePath()); }

    public File getCanonicalFile() throws IOException { return new File(getCanonicalPath()); }

    public Path toPath() { return Path.of(path); }

    public boolean exists() { return size(path) >= 0; }

    public boolean isFile() { return isFile(path); }

    public boolean isDirectory() { return isDirectory(path); }

    public boolean canRead() { return canRead(path); }

    public boolean canWrite() { return canWrite(path); }

    public boolean isHidden() { return getName().startsWith("."); }

    public long length() { return Math.max(0, size(path)); }

    public long lastModified() { return lastModified(path); }

    public boolean createNewFile() throws IOException { return createNew(path); }

    public boolean delete() { return delete(path); }

    public void deleteOnExit() { deleteOnExit(path); }

    public boolean mkdir() { return mkdir(path); }

    public boolean mkdirs() {
        if (exists()) return false;
        if (getParent() != null) getParentFile().mkdirs();
        return mkdir();
    }

    public boolean renameTo(File target) { return rename(path, target.path); }

    public String[] list() { return list(path); }

    public File[] listFiles() { return listFiles((FilenameFilter) null); }

    public File[] listFiles(FilenameFilter filter) {
        String[] names = list(filter);
        if (names == null) return null;
        File[] files = new File[names.length];
        for (int i = 0; i < files.length; i++) files[i] = new File(this, names[i]);
        return files;
    }

    public String[] list(FilenameFilter filter) {
        String[] names = list();
        if (names == null || filter == null) return names;
        int kept = 0;
        for (String name : names) if (filter.accept(this, name)) names[kept++] = name;
        return Arrays.copyOf(names, kept);
    }

    public File[] listFiles(FileFilter filter) { return filter == null ? listFiles() : listFiles((folder, name) -> filter.accept(new File(folder, name))); }

    public int compareTo(File other) { return path.compareTo(other.path); }

    public boolean equals(Object other) { return other instanceof File that && path.equals(that.path); }

    public int hashCode() { return path.hashCode() ^ 1234321; }

    public String toString() { return path; }

    /** Drops doubled and final separators. */
    private static native String tidy(String path);

    private static native int rootLength(String path);

    /** Returns -1 if there is no such file. */
    private static native long size(String path);

    private static native long lastModified(String path);

    private static native boolean isAbsolute(String path);

    private static native boolean isFile(String path);

    private static native boolean isDirectory(String path);

    private static native boolean canRead(String path);

    private static native boolean canWrite(String path);

    /** Resolves the links in as much of an absolute path as exists. */
    private static native String canonical(String path);

    private static native void deleteOnExit(String path);

    private static native boolean delete(String path);

    private static native boolean mkdir(String path);

    private static native boolean createNew(String path) throws IOException;

    private static native boolean rename(String from, String to);

    private static native String[] list(String path);
}
