package java.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class DecimalFormat extends NumberFormat {
    private static final String INFINITY = "\u221E";

    private DecimalFormatSymbols symbols;
    private String prefix, suffix, negativePrefix, negativeSuffix;
    private int multiplier, groupSize;
    private int exponentDigits; // 0 unless the notation is scientific
    private boolean alwaysPoint, parseBig;
    private RoundingMode mode = RoundingMode.HALF_EVEN;

    public DecimalFormat() { this("#,##0.###"); }

    public DecimalFormat(String pattern) { this(pattern, new DecimalFormatSymbols()); }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        adopt(pattern);
    }

    public void applyPattern(String pattern) { adopt(pattern); }

    private void adopt(String pattern) {
        NumberPattern positive = new NumberPattern(pattern.isEmpty() ? "#,###." + "#".repeat(340) : pattern, 0);
        NumberPattern negative = positive.at + 1 < pattern.length() ? new NumberPattern(pattern, positive.at + 1) : positive;
        prefix = positive.prefix;
        suffix = positive.suffix;
        negativeSuffix = negative.suffix;
        negativePrefix = negative.prefix.equals(prefix) && negativeSuffix.equals(suffix) ? "-" + prefix : negative.prefix;
        multiplier = positive.multiplier;
        exponentDigits = positive.exponentDigits;
        grouping = positive.whole.contains(",");
        groupSize = grouping ? positive.whole.length() - positive.whole.lastIndexOf(',') - 1 : 0;
        String whole = positive.whole.replace(",", ""), fraction = positive.fraction == null ? "" : positive.fraction;
        minWhole = whole.replace("#", "").length();
        maxWhole = exponentDigits > 0 ? whole.length() : Integer.MAX_VALUE;
        minFraction = fraction.replace("#", "").length();
        maxFraction = fraction.length();
        alwaysPoint = positive.fraction != null && (whole.isEmpty() || fraction.isEmpty());
        if (positive.fraction != null && minWhole + minFraction == 0 && !pattern.isEmpty()) { // One # beside the point counts as a 0.
            if (whole.isEmpty()) minFraction = Math.min(1, maxFraction); else minWhole = 1;
        }
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() { return (DecimalFormatSymbols) symbols.clone(); }

    public void setDecimalFormatSymbols(DecimalFormatSymbols symbols) { this.symbols = (DecimalFormatSymbols) symbols.clone(); }

    public String getPositivePrefix() { return expand(prefix); }

    public void setPositivePrefix(String text) { prefix = text; }

    public String getPositiveSuffix() { return expand(suffix); }

    public void setPositiveSuffix(String text) { suffix = text; }

    public String getNegativePrefix() { return expand(negativePrefix); }

    public void setNegativePrefix(String text) { negativePrefix = text; }

    public String getNegativeSuffix() { return expand(negativeSuffix); }

    public void setNegativeSuffix(String text) { negativeSuffix = text; }

    public int getMultiplier() { return multiplier; }

    public void setMultiplier(int n) { multiplier = n; }

    public int getGroupingSize() { return groupSize; }

    public void setGroupingSize(int size) {
        if (size < 0 || size > Byte.MAX_VALUE) throw new IllegalArgumentException("newValue is out of valid range. value: " + size);
        groupSize = size;
    }

    public boolean isDecimalSeparatorAlwaysShown() { return alwaysPoint; }

    public void setDecimalSeparatorAlwaysShown(boolean shown) { alwaysPoint = shown; }

    public boolean isParseBigDecimal() { return parseBig; }

    public void setParseBigDecimal(boolean big) { parseBig = big; }

    public RoundingMode getRoundingMode() { return mode; }

    public void setRoundingMode(RoundingMode mode) { this.mode = Objects.requireNonNull(mode); }

    private String expand(String affix) { return affix.replace("\u00A4", symbols.getCurrencySymbol()); }

    // Writing

    String text(Object value) {
        if (!(value instanceof Number number)) throw new IllegalArgumentException("Cannot format given Object as a Number");
        if (value instanceof Double || value instanceof Float) return real(number.doubleValue() * multiplier);
        BigDecimal exact = new BigDecimal(value.toString()).multiply(BigDecimal.valueOf(multiplier));
        return affixed(exact.signum() < 0, digits(exact, exact));
    }

    private String real(double value) {
        if (value != value) return "NaN";
        return affixed(value < 0 || 1 / value < 0, Double.isInfinite(value) ? INFINITY : digits(BigDecimal.valueOf(value), tieBreaker(value)));
    }

    /** Returns the exact value, but a little more for a whole number: the JDK rounds its ties up, so 3050.0 is 3.1E3. */
    private static BigDecimal tieBreaker(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p63;
        return new BigDecimal(value).add(BigDecimal.valueOf(whole ? (long) Math.signum(value) : 0, 1));
    }

    private String affixed(boolean negative, String digits) { return expand(negative ? negativePrefix : prefix) + digits + expand(negative ? negativeSuffix : suffix); }

    /** A double shows the digits of Double.toString. Where those must be cut, its exact value decides the rounding. */
    private String digits(BigDecimal shown, BigDecimal exact) {
        shown = shown.stripTrailingZeros();
        if (exponentDigits == 0) return fixed(shown.scale() <= maxFraction ? shown : exact.setScale(maxFraction, mode), minWhole, minFraction);
        MathContext context = new MathContext((int) Math.min((long) maxWhole + maxFraction, Integer.MAX_VALUE), mode);
        if (shown.precision() > context.getPrecision()) shown = exact.round(context);
        boolean engineering = maxWhole > 1 && maxWhole > minWhole;
        int magnitude = shown.precision() - shown.scale();
        int exponent = shown.signum() == 0 ? 0 : engineering ? Math.floorDiv(magnitude - 1, maxWhole) * maxWhole : magnitude - minWhole;
        int whole = !engineering ? minWhole : shown.signum() == 0 ? 1 : magnitude - exponent;
        String mantissa = fixed(shown.scaleByPowerOfTen(-exponent), whole, minWhole + minFraction - whole);
        return mantissa + (exponent < 0 ? "E-" : "E") + padded(String.valueOf(Math.abs(exponent)), exponentDigits);
    }

    private String fixed(BigDecimal value, int leastWhole, int leastFraction) {
        value = value.abs().stripTrailingZeros();
        int places = Math.max(0, Math.max(value.scale(), leastFraction));
        String digits = padded(value.signum() == 0 ? "" : value.setScale(places).unscaledValue().toString(), Math.max(1, leastWhole + places));
        int point = digits.length() - places;
        StringBuilder text = new StringBuilder(digits.substring(Math.max(0, point - Math.max(maxWhole, 1)), point));
        if (grouping && groupSize > 0 && exponentDigits == 0) {
            for (int at = text.length() - groupSize; at > 0; at -= groupSize) text.insert(at, symbols.getGroupingSeparator());
        }
        if (places > 0 || alwaysPoint) text.append(symbols.getDecimalSeparator());
        return text + digits.substring(point);
    }

    private static String padded(String digits, int width) { return "0".repeat(Math.max(0, width - digits.length())) + digits; }

    // Reading

    Number read(String text) {
        if (text.startsWith("NaN")) return Double.NaN;
        Number negative = read(text, getNegativePrefix(), getNegativeSuffix(), -1);
        return negative != null ? negative : read(text, getPositivePrefix(), getPositiveSuffix(), 1);
    }

    private Number read(String text, String before, String after, int sign) {
        if (text.startsWith(before + INFINITY + after)) return sign * Double.POSITIVE_INFINITY;
        String comma = Pattern.quote(String.valueOf(symbols.getGroupingSeparator())), point = Pattern.quote(String.valueOf(symbols.getDecimalSeparator()));
        String rest = wholeOnly ? "()" : "(?:" + point + "(\\d*+))?+";
        Matcher match = Pattern.compile(Pattern.quote(before) + "((?:\\d" + (grouping ? "|" + comma + "(?=\\d)" : "") + ")*+)" + rest + "(E-?\\d{1,9})?+" + Pattern.quote(after)).matcher(text);
        if (!match.lookingAt()) return null;
        String digits = match.group(1).replaceAll("\\D", "") + "." + Objects.toString(match.group(2), "");
        if (digits.length() == 1) return null;
        BigDecimal value = new BigDecimal(digits + Objects.toString(match.group(3), "")).divide(BigDecimal.valueOf(sign * multiplier), MathContext.DECIMAL128);
        if (parseBig) return value;
        if (value.signum() == 0 && sign < 0 && !wholeOnly) return -0.0;
        if (BigDecimal.valueOf(value.longValue()).compareTo(value) == 0) return value.longValue();
        return value.doubleValue();
    }
}
