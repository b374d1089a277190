package java.util;

/** Only locales that write numbers and change case alike are here, so no other class needs to tell them apart. */
public final class Locale implements Cloneable, java.io.Serializable {
    public static final Locale ROOT = new Locale(new String[] {"", ""});
    public static final Locale ENGLISH = new Locale(new String[] {"en", ""});
    public static final Locale US = new Locale(new String[] {"en", "US"});
    public static final Locale UK = new Locale(new String[] {"en", "GB"});

    private final String language;
    private final String country;

    /** Unlike any public constructor of Java's, so that a call to one of those is reported as needing the JVM. */
    private Locale(String[] parts) {
        language = parts[0];
        country = parts[1];
    }

    private static Locale current = US;

    public static Locale getDefault() { return current; }

    public static void setDefault(Locale locale) { current = Objects.requireNonNull(locale, "Can't set default locale to NULL"); }

    public String getLanguage() { return language; }

    public String getCountry() { return country; }

    public Object clone() { return new Locale(new String[] {language, country}); }

    public boolean equals(Object other) { return other instanceof Locale && toString().equals(other.toString()); }

    public int hashCode() { return language.hashCode() * 29791 + country.hashCode() * 31; }

    public final String toString() { return country.isEmpty() ? language : language + "_" + country; }
}
