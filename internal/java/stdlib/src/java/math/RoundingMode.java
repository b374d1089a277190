package java.math;

public enum RoundingMode {
    UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY;

    /** The ROUND_ constants of BigDecimal are the ordinals. */
    public static RoundingMode valueOf(int constant) {
        if (constant < 0 || constant > UNNECESSARY.ordinal()) throw new IllegalArgumentException("argument out of range");
        return values()[constant];
    }

    /** Reports whether an inexact quotient moves away from zero. Half compares the part that is dropped with one half. */
    boolean roundsAway(int sign, int half, boolean odd) {
        return switch (this) {
            case UP -> true;
            case DOWN -> false;
            case CEILING -> sign > 0;
            case FLOOR -> sign < 0;
            case HALF_UP -> half >= 0;
            case HALF_DOWN -> half > 0;
            case HALF_EVEN -> half > 0 || half == 0 && odd;
            case UNNECESSARY -> throw new ArithmeticException("Rounding necessary");
        };
    }
}
