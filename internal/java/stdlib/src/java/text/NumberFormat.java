package java.text;

import java.math.RoundingMode;
import java.util.Locale;

public abstract class NumberFormat extends Format {
    int minWhole = 1, maxWhole = Integer.MAX_VALUE, minFraction, maxFraction;
    boolean grouping, wholeOnly;

    NumberFormat() {}

    public static final NumberFormat getInstance() { return getNumberInstance(); }

    public static NumberFormat getInstance(Locale locale) { return getNumberInstance(locale); }

    public static final NumberFormat getNumberInstance() { return getNumberInstance(Locale.getDefault()); }

    public static NumberFormat getNumberInstance(Locale locale) { return new DecimalFormat("#,##0.###", new DecimalFormatSymbols(locale)); }

    public static final NumberFormat getIntegerInstance() { return getIntegerInstance(Locale.getDefault()); }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = new DecimalFormat("#,##0", new DecimalFormatSymbols(locale));
        format.wholeOnly = true;
        return format;
    }

    public static final NumberFormat getCurrencyInstance() { return getCurrencyInstance(Locale.getDefault()); }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        return new DecimalFormat(locale.getLanguage().isEmpty() ? "\u00A4\u00A0#,##0.00" : "\u00A4#,##0.00", new DecimalFormatSymbols(locale));
    }

    public static final NumberFormat getPercentInstance() { return getPercentInstance(Locale.getDefault()); }

    public static NumberFormat getPercentInstance(Locale locale) { return new DecimalFormat("#,##0%", new DecimalFormatSymbols(locale)); }

    public final String format(double value) { return text(value); }

    public final String format(long value) { return text(value); }

    public Number parse(String text) throws ParseException {
        Number value = read(text);
        if (value == null) throw new ParseException("Unparseable number: \"" + text + "\"", 0);
        return value;
    }

    /** Returns the number that the text starts with, or null. */
    abstract Number read(String text);

    public boolean isParseIntegerOnly() { return wholeOnly; }

    public void setParseIntegerOnly(boolean only) { wholeOnly = only; }

    public boolean isGroupingUsed() { return grouping; }

    public void setGroupingUsed(boolean used) { grouping = used; }

    public int getMinimumIntegerDigits() { return minWhole; }

    public int getMaximumIntegerDigits() { return maxWhole; }

    public int getMinimumFractionDigits() { return minFraction; }

    public int getMaximumFractionDigits() { return maxFraction; }

    public void setMinimumIntegerDigits(int n) { maxWhole = Math.max(maxWhole, minWhole = Math.max(0, n)); }

    public void setMaximumIntegerDigits(int n) { minWhole = Math.min(minWhole, maxWhole = Math.max(0, n)); }

    public void setMinimumFractionDigits(int n) { maxFraction = Math.max(maxFraction, minFraction = Math.max(0, n)); }

    public void setMaximumFractionDigits(int n) { minFraction = Math.min(minFraction, maxFraction = Math.max(0, n)); }

    public RoundingMode getRoundingMode() { throw new UnsupportedOperationException(); }

    public void setRoundingMode(RoundingMode mode) { throw new UnsupportedOperationException(); }
}
