package java.util.regex;

import java.util.function.Predicate;

public final class Pattern implements java.io.Serializable {
    public static final int UNIX_LINES = 1, CASE_INSENSITIVE = 2, COMMENTS = 4, MULTILINE = 8, LITERAL = 16, DOTALL = 32,
            UNICODE_CASE = 64, CANON_EQ = 128, UNICODE_CHARACTER_CLASS = 256;

    // String's methods compile at each call, so the last pattern with each hash is kept.
    private static final Pattern[] RECENT = new Pattern[64];

    private final String regex;
    private final int flags;
    final Object program;
    final int groupCount;

    private Pattern(String regex, int flags) {
        if ((flags & ~511) != 0) throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
        int slot = regex.hashCode() & 63;
        Pattern recent = RECENT[slot];
        this.regex = regex;
        this.flags = flags;
        program = recent != null && recent.flags == flags && recent.regex.equals(regex) ? recent.program : translate(regex, flags);
        groupCount = countGroups(program);
        RECENT[slot] = this;
    }

    public static Pattern compile(String regex) { return new Pattern(regex, 0); }

    public static Pattern compile(String regex, int flags) { return new Pattern(regex, flags); }

    public static boolean matches(String regex, CharSequence input) { return compile(regex).matcher(input).matches(); }

    public static String quote(String text) { return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E"; }

    public String pattern() { return regex; }

    public int flags() { return finalFlags(program); }

    public String toString() { return regex; }

    public Matcher matcher(CharSequence input) { return new Matcher(this, input); }

    public String[] split(CharSequence input) { return split(input, 0); }

    public String[] split(CharSequence input, int limit) { return divide(input.toString(), program, limit); }

    public Predicate<String> asPredicate() { return text -> matcher(text).find(); }

    public Predicate<String> asMatchPredicate() { return text -> matcher(text).matches(); }

    private static native Object translate(String regex, int flags);

    /** The natives call this to throw. */
    private static void reject(String description, String regex, int index) { throw new PatternSyntaxException(description, regex, index); }

    private static native int countGroups(Object program);

    private static native int finalFlags(Object program);

    /** Returns 0 for an unknown name. */
    static native int groupNamed(Object program, String name);

    private static native String[] divide(String text, Object program, int limit);
}
