package java.math;

/** Reads and writes the forms of a BigDecimal. */
final class DecimalText {
    private DecimalText() {}

    static BigDecimal parse(String text) {
        if (text.isEmpty()) throw new NumberFormatException();
        int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0, point = -1;
        for (; at < text.length() && Character.toLowerCase(text.charAt(at)) != 'e'; at++) {
            char c = text.charAt(at);
            if (c == '.') {
                if (point >= 0) throw new NumberFormatException("Character array contains more than one decimal point.");
                point = at;
            } else if (!Character.isDigit(c)) {
                throw new NumberFormatException("Character " + c + " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.");
            }
        }
        long scale = (point < 0 ? 0 : at - point - 1) - (at < text.length() ? exponent(text.substring(at + 1)) : 0);
        String digits = point < 0 ? text.substring(0, at) : text.substring(0, point) + text.substring(point + 1, at);
        if (digits.isEmpty() || digits.equals("-") || digits.equals("+")) throw new NumberFormatException("No digits found.");
        if (scale != (int) scale) throw new NumberFormatException("Scale out of range.");
        return new BigDecimal(new BigInteger(digits), (int) scale);
    }

    private static long exponent(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) throw new NumberFormatException();
        for (int i = start; i < text.length(); i++) {
            if (!Character.isDigit(text.charAt(i))) throw new NumberFormatException("Not a digit.");
        }
        BigInteger exponent = new BigInteger(text);
        if (exponent.abs().toString().length() > 10) throw new NumberFormatException("Too many nonzero exponent digits.");
        if (exponent.bitLength() > 31) throw new NumberFormatException("Exponent overflow.");
        return exponent.longValue();
    }

    static String plain(BigInteger unscaled, int scale) {
        if (scale <= 0) return unscaled.signum() == 0 ? "0" : unscaled + "0".repeat(-scale);
        String digits = unscaled.abs().toString();
        digits = "0".repeat(Math.max(0, scale + 1 - digits.length())) + digits;
        return sign(unscaled) + pointAt(digits, digits.length() - scale);
    }

    /** Writes an exponent where one is needed, and makes it a multiple of step. */
    static String scientific(BigInteger unscaled, int scale, int step) {
        String digits = unscaled.abs().toString();
        long exponent = digits.length() - 1L - scale;
        if (scale >= 0 && exponent >= -6) return plain(unscaled, scale);
        int whole = 1, excess = Math.floorMod(exponent, step);
        if (unscaled.signum() != 0) {
            whole += excess;
            exponent -= excess;
            digits += "0".repeat(Math.max(0, whole - digits.length()));
        } else if (excess > 0) { // Zeros after the point keep the scale.
            exponent += step - excess;
            digits += "0".repeat(step - excess);
        }
        return sign(unscaled) + pointAt(digits, whole) + (exponent == 0 ? "" : exponent > 0 ? "E+" + exponent : "E" + exponent);
    }

    private static String sign(BigInteger n) { return n.signum() < 0 ? "-" : ""; }

    private static String pointAt(String digits, int at) {
        return at == digits.length() ? digits : digits.substring(0, at) + "." + digits.substring(at);
    }
}
