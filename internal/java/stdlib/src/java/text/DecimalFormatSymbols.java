package java.text;

import java.io.Serializable;
import java.util.Locale;

public class DecimalFormatSymbols implements Cloneable, Serializable {
    private char point = '.';
    private char comma = ',';
    private String currency;

    public DecimalFormatSymbols() { this(Locale.getDefault()); }

    public DecimalFormatSymbols(Locale locale) { currency = locale.equals(Locale.US) ? "$" : locale.equals(Locale.UK) ? "\u00A3" : "\u00A4"; }

    public static final DecimalFormatSymbols getInstance() { return new DecimalFormatSymbols(); }

    public static final DecimalFormatSymbols getInstance(Locale locale) { return new DecimalFormatSymbols(locale); }

    public char getDecimalSeparator() { return point; }

    public void setDecimalSeparator(char c) { point = c; }

    public char getGroupingSeparator() { return comma; }

    public void setGroupingSeparator(char c) { comma = c; }

    public String getCurrencySymbol() { return currency; }

    public void setCurrencySymbol(String symbol) { currency = symbol; }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }
}
