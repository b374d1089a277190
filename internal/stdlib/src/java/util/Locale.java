package java.util;

/** Only locales that write numbers and change case alike are here, so no other class needs to tell them apart. */
public final class Locale implements Cloneable, java.io.Serializable {
    public static final Locale ROOT = new Locale("", "");
    public static final Locale ENGLISH = new Locale("en", "");
    public static final Locale US = new Locale("en", "US");
    public static final Locale UK = new Locale("en", "GB");

    private final String language;
    private final String country;

    private Locale(String language, String country) {
        this.language = language;
        this.country = country;
    }

    private static Locale current = US;

    public static Locale getDefault() { return current; }

    public static void setDefault(Locale locale) { current = Objects.requireNonNull(locale, "Can't set default locale to NULL"); }

    public String getLanguage() { return language; }

    public String getCountry() { return country; }

    public Object clone() { return new Locale(language, country); }

    public boolean equals(Object other) { return other instanceof Locale && toString().equals(other.toString()); }

    public int hashCode() { return language.hashCode() * 29791 + country.hashCode() * 31; }

    public final String toString() { return country.isEmpty() ? language : language + "_" + country; }
}
