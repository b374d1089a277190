package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.util.Locale;

public enum Month implements TemporalAccessor, TemporalAdjuster {
    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER;

    public static Month of(int month) {
        if (month < 1 || month > 12) throw new DateTimeException("Invalid value for MonthOfYear: " + month);
        return values()[month - 1];
    }

    public int getValue() { return ordinal() + 1; }

    public String getDisplayName(TextStyle style, Locale locale) { return Times.displayName(this, style, locale); }

    public Month plus(long months) { return values()[Math.floorMod(ordinal() + months % 12, 12)]; }

    public Month minus(long months) { return plus(-(months % 12)); }

    public int length(boolean leapYear) {
        return switch (this) {
            case FEBRUARY -> leapYear ? 29 : 28;
            case APRIL, JUNE, SEPTEMBER, NOVEMBER -> 30;
            default -> 31;
        };
    }

    public int minLength() { return length(false); }

    public int maxLength() { return length(true); }

    public int firstDayOfYear(boolean leapYear) { return this == JANUARY ? 1 : minus(1).firstDayOfYear(leapYear) + minus(1).length(leapYear); }

    public Month firstMonthOfQuarter() { return minus(ordinal() % 3); }

    public Temporal adjustInto(Temporal value) { return value.plus(ordinal() - YearMonth.from(value).getMonth().ordinal(), ChronoUnit.MONTHS); }
}
