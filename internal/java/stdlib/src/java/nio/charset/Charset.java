package java.nio.charset;

/** Only the standard charsets are here. String does the coding, and knows them by name. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;

    Charset(String name) { this.name = name; }

    public static Charset defaultCharset() { return StandardCharsets.UTF_8; }

    public static boolean isSupported(String name) { return find(name) != null; }

    public static Charset forName(String name) {
        Charset charset = find(name);
        if (charset == null) throw new UnsupportedCharsetException(name);
        return charset;
    }

    private static Charset find(String name) {
        if (name == null) throw new IllegalArgumentException("Null charset name");
        switch (name.toUpperCase()) {
            case "UTF-8", "UTF8": return StandardCharsets.UTF_8;
            case "US-ASCII", "ASCII": return StandardCharsets.US_ASCII;
            case "ISO-8859-1", "ISO8859-1", "ISO8859_1", "ISO_8859_1", "ISO_8859-1", "8859_1", "LATIN1": return StandardCharsets.ISO_8859_1;
            case "UTF-16", "UTF16", "UTF_16": return StandardCharsets.UTF_16;
            case "UTF-16BE", "UTF_16BE": return StandardCharsets.UTF_16BE;
            case "UTF-16LE", "UTF_16LE": return StandardCharsets.UTF_16LE;
        }
        if (!name.matches("\\p{Alnum}[-+:.\\w]*")) throw new IllegalCharsetNameException(name);
        return null;
    }

    public final String name() { return name; }

    public String displayName() { return name; }

    public final int compareTo(Charset other) { return name.compareToIgnoreCase(other.name); }

    public final boolean equals(Object other) { return this == other; }

    public final int hashCode() { return name.hashCode(); }

    public final String toString() { return name; }
}
