package java.nio.file;

import java.io.File;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public interface Path extends Comparable<Path>, Iterable<Path> {
    static Path of(String first, String... more) {
        for (String part : more) first = first.isEmpty() ? part : first + File.separator + part;
        return new FilePath(first);
    }

    boolean isAbsolute();

    Path getRoot();

    Path getFileName();

    Path getParent();

    int getNameCount();

    Path getName(int index);

    Path subpath(int start, int end);

    boolean startsWith(Path other);

    boolean endsWith(Path other);

    Path normalize();

    Path resolve(Path other);

    Path relativize(Path other);

    Path toAbsolutePath();

    int compareTo(Path other);

    boolean equals(Object other);

    int hashCode();

    String toString();

    default boolean startsWith(String other) { return startsWith(of(other)); }

    default boolean endsWith(String other) { return endsWith(of(other)); }

    default Path resolve(String other) { return resolve(of(other)); }

    default Path resolveSibling(Path other) { return getParent() == null ? other : getParent().resolve(other); }

    default Path resolveSibling(String other) { return resolveSibling(of(other)); }

    default File toFile() { return new File(toString()); }

    default Iterator<Path> iterator() {
        List<Path> names = new ArrayList<>();
        for (int i = 0; i < getNameCount(); i++) names.add(getName(i));
        return names.iterator();
    }
}
