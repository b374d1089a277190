package java.util.regex;

import java.util.Objects;
import java.util.function.Function;

/** Works on a copy of its input, which each reset takes anew. */
public final class Matcher implements MatchResult {
    private static final int FIND = 0, PREFIX = 1, WHOLE = 2;

    private Pattern pattern;
    private CharSequence input;
    private String text;
    private char[] chars;
    private int[] groups; // the start and the end of each group, or -1
    private boolean matched;
    private int from, to; // the region
    private int last; // where the last match ended, or -1
    private int next; // where find goes on
    private int appended;

    Matcher(Pattern pattern, CharSequence input) {
        this.pattern = pattern;
        groups = new int[2 * pattern.groupCount + 2];
        reset(input);
    }

    public Pattern pattern() { return pattern; }

    public Matcher reset(CharSequence input) {
        this.input = input;
        return reset();
    }

    public Matcher reset() {
        String now = input.toString();
        if (now != text) chars = now.toCharArray();
        text = now;
        matched = false;
        from = next = appended = 0;
        last = -1;
        to = chars.length;
        return this;
    }

    public Matcher usePattern(Pattern pattern) {
        if (pattern == null) throw new IllegalArgumentException("Pattern cannot be null");
        int[] old = groups;
        this.pattern = pattern;
        groups = new int[2 * pattern.groupCount + 2];
        for (int i = 0; i < groups.length; i++) groups[i] = i < 2 ? old[i] : -1;
        return this;
    }

    public Matcher region(int start, int end) {
        if (start < 0 || start > input.length()) throw new IndexOutOfBoundsException("start");
        if (end < 0 || end > input.length()) throw new IndexOutOfBoundsException("end");
        if (start > end) throw new IndexOutOfBoundsException("start > end");
        reset();
        from = next = start;
        to = end;
        return this;
    }

    public int regionStart() { return from; }

    public int regionEnd() { return to; }

    // Matching

    public boolean matches() { return run(from, WHOLE); }

    public boolean lookingAt() { return run(from, PREFIX); }

    public boolean find() { return run(next, FIND); }

    public boolean find(int start) {
        if (start < 0 || start > input.length()) throw new IndexOutOfBoundsException("Illegal start index");
        return reset().run(start, FIND);
    }

    private boolean run(int start, int mode) {
        matched = search(pattern.program, chars, groups, from, to, start, last < 0 ? start : last, mode);
        if (matched) {
            last = groups[1];
            next = groups[0] == last ? last + 1 : last;
        }
        return matched;
    }

    private static native boolean search(Object program, char[] text, int[] groups, int from, int to, int start, int last, int mode);

    // The match

    public int groupCount() { return pattern.groupCount; }

    public int start() { return groups[whole()]; }

    public int start(int group) { return groups[slot(group, "No match available")]; }

    public int start(String name) { return start(named(name)); }

    public int end() { return groups[whole() + 1]; }

    public int end(int group) { return groups[slot(group, "No match available") + 1]; }

    public int end(String name) { return end(named(name)); }

    public String group() { return group(0); }

    public String group(int group) {
        int slot = slot(group, "No match found");
        return groups[slot] < 0 ? null : text.substring(groups[slot], groups[slot + 1]);
    }

    public String group(String name) { return group(named(name)); }

    public MatchResult toMatchResult() {
        Matcher copy = new Matcher(pattern, "");
        copy.text = text;
        copy.groups = groups.clone();
        copy.matched = matched;
        return copy;
    }

    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + from + "," + to + " lastmatch=" + (matched ? group() : "") + "]";
    }

    private int whole() { return slot(0, "No match available"); }

    private int slot(int group, String unmatched) {
        if (!matched) throw new IllegalStateException(unmatched);
        if (group < 0 || group > pattern.groupCount) throw new IndexOutOfBoundsException("No group " + group);
        return 2 * group;
    }

    private int named(String name) {
        Objects.requireNonNull(name, "Group name");
        slot(0, "No match found");
        int group = Pattern.groupNamed(pattern.program, name);
        if (group == 0) throw new IllegalArgumentException("No group with name <" + name + ">");
        return group;
    }

    // Replacing

    public static String quoteReplacement(String text) { return text.replace("\\", "\\\\").replace("$", "\\$"); }

    public String replaceAll(String replacement) { return replace(replacement, null, true); }

    public String replaceFirst(String replacement) { return replace(Objects.requireNonNull(replacement, "replacement"), null, false); }

    public String replaceAll(Function<MatchResult, String> replacer) { return replace(null, Objects.requireNonNull(replacer), true); }

    public String replaceFirst(Function<MatchResult, String> replacer) { return replace(null, Objects.requireNonNull(replacer), false); }

    private String replace(String replacement, Function<MatchResult, String> replacer, boolean all) {
        if (!reset().find()) return text;
        StringBuilder result = new StringBuilder();
        do {
            result.append(advance(replacer == null ? replacement : replacer.apply(this)));
        } while (all && find());
        return appendTail(result).toString();
    }

    public Matcher appendReplacement(StringBuilder out, String replacement) { out.append(advance(replacement)); return this; }

    public Matcher appendReplacement(StringBuffer out, String replacement) { out.append(advance(replacement)); return this; }

    public StringBuilder appendTail(StringBuilder out) { return out.append(text.substring(appended)); }

    public StringBuffer appendTail(StringBuffer out) { return out.append(text.substring(appended)); }

    /** Returns the text up to the match, and what takes the match's place. */
    private String advance(String replacement) {
        String piece = text.substring(appended, start());
        piece += replacement.indexOf('$', 0) < 0 && replacement.indexOf('\\', 0) < 0 ? replacement : expand(replacement);
        appended = groups[1];
        return piece;
    }

    private String expand(String template) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < template.length(); ) {
            char c = template.charAt(at++);
            if (c != '\\' && c != '$') {
                out.append(c);
            } else if (at == template.length()) {
                throw new IllegalArgumentException(c == '$' ? "Illegal group reference: group index is missing" : "character to be escaped is missing");
            } else if (c == '\\') {
                out.append(template.charAt(at++));
            } else {
                at = template.charAt(at) == '{' ? expandName(template, at + 1, out) : expandNumber(template, at, out);
            }
        }
        return out.toString();
    }

    private int expandName(String template, int start, StringBuilder out) {
        int end = start;
        while (end < template.length() && template.charAt(end) <= 'z' && Character.isLetterOrDigit(template.charAt(end))) end++;
        String name = template.substring(start, end);
        if (name.isEmpty()) throw new IllegalArgumentException("named capturing group has 0 length name");
        if (!template.startsWith("}", end)) throw new IllegalArgumentException("named capturing group is missing trailing '}'");
        if (digit(name, 0) >= 0) throw new IllegalArgumentException("capturing group name {" + name + "} starts with digit character");
        int group = Pattern.groupNamed(pattern.program, name);
        if (group == 0) throw new IllegalArgumentException("No group with name {" + name + "}");
        out.append(Objects.toString(group(group), ""));
        return end + 1;
    }

    /** A number takes further digits for as long as it names a group. */
    private int expandNumber(String template, int at, StringBuilder out) {
        int group = digit(template, at++);
        if (group < 0) throw new IllegalArgumentException("Illegal group reference");
        for (int d; (d = digit(template, at)) >= 0 && group * 10 + d <= pattern.groupCount; at++) group = group * 10 + d;
        out.append(Objects.toString(group(group), ""));
        return at;
    }

    private static int digit(String text, int at) { return at < text.length() ? "0123456789".indexOf(text.charAt(at)) : -1; }
}
