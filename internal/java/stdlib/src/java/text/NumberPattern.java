package java.text;

/** One half of a DecimalFormat's pattern: prefix, digits and suffix. */
final class NumberPattern {
    // In an affix, the sign for the currency stays as it is until a number is written.
    final String prefix;
    final String suffix;
    final String whole; // with its commas
    final String fraction; // null without a point
    final int exponentDigits;
    int multiplier = 1;
    int at; // in the end, the end of this half

    private final String pattern;

    NumberPattern(String pattern, int start) {
        this.pattern = pattern;
        at = start;
        prefix = affix();
        whole = run("#0,");
        fraction = run(".").isEmpty() ? null : run("#0");
        boolean scientific = !run("E").isEmpty();
        exponentDigits = scientific ? run("0").length() : 0;
        suffix = affix();
        if (pattern.startsWith(".", at) || pattern.contains("..")) throw refuse("Multiple decimal separators in");
        if (scientific && exponentDigits == 0) throw refuse("Malformed exponential");
        boolean disordered = whole.replace(",", "").contains("0#") || fraction != null && fraction.contains("#0");
        if (disordered || whole.endsWith(",") || at < pattern.length() && pattern.charAt(at) != ';') throw refuse("Malformed");
    }

    private IllegalArgumentException refuse(String reason) { return new IllegalArgumentException(reason + " pattern \"" + pattern + "\""); }

    private String run(String chars) {
        int start = at;
        while (at < pattern.length() && chars.indexOf(pattern.charAt(at)) >= 0) at++;
        return pattern.substring(start, at);
    }

    private String affix() {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (; at < pattern.length() && (quoted || "#0,.;".indexOf(pattern.charAt(at)) < 0); at++) {
            char c = pattern.charAt(at);
            if (pattern.startsWith("''", at)) at++;
            else if (c == '\'') {
                quoted = !quoted;
                continue;
            } else if (!quoted && (c == '%' || c == '\u2030')) {
                if (multiplier != 1) throw refuse("Too many percent/per mille characters in");
                multiplier = c == '%' ? 100 : 1000;
            }
            text.append(c);
        }
        if (quoted) throw refuse("Malformed");
        return text.toString();
    }
}
