package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.util.Locale;

public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY;

    public static DayOfWeek of(int day) {
        if (day < 1 || day > 7) throw new DateTimeException("Invalid value for DayOfWeek: " + day);
        return values()[day - 1];
    }

    public int getValue() { return ordinal() + 1; }

    public String getDisplayName(TextStyle style, Locale locale) { return Times.displayName(this, style, locale); }

    public DayOfWeek plus(long days) { return values()[Math.floorMod(ordinal() + days % 7, 7)]; }

    public DayOfWeek minus(long days) { return plus(-(days % 7)); }

    public Temporal adjustInto(Temporal value) { return value.plus(ordinal() - LocalDate.from(value).getDayOfWeek().ordinal(), ChronoUnit.DAYS); }
}
