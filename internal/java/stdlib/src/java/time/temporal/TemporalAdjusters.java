package java.time.temporal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.UnaryOperator;

public final class TemporalAdjusters {
    private TemporalAdjusters() {}

    public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> adjust) {
        Objects.requireNonNull(adjust, "dateBasedAdjuster");
        return value -> adjust.apply(LocalDate.from(value)).adjustInto(value);
    }

    public static TemporalAdjuster firstDayOfMonth() { return ofDateAdjuster(date -> date.withDayOfMonth(1)); }

    public static TemporalAdjuster lastDayOfMonth() { return ofDateAdjuster(date -> date.withDayOfMonth(date.lengthOfMonth())); }

    public static TemporalAdjuster firstDayOfNextMonth() { return ofDateAdjuster(date -> date.withDayOfMonth(1).plusMonths(1)); }

    public static TemporalAdjuster firstDayOfYear() { return ofDateAdjuster(date -> date.withDayOfYear(1)); }

    public static TemporalAdjuster lastDayOfYear() { return ofDateAdjuster(date -> date.withDayOfYear(date.lengthOfYear())); }

    public static TemporalAdjuster firstDayOfNextYear() { return ofDateAdjuster(date -> date.withDayOfYear(1).plusYears(1)); }

    public static TemporalAdjuster firstInMonth(DayOfWeek day) { return dayOfWeekInMonth(1, day); }

    public static TemporalAdjuster lastInMonth(DayOfWeek day) { return dayOfWeekInMonth(-1, day); }

    public static TemporalAdjuster dayOfWeekInMonth(int nth, DayOfWeek day) {
        if (nth < 0) return ofDateAdjuster(date -> seek(date.with(lastDayOfMonth()), day, -1).plusWeeks(nth + 1L));
        return ofDateAdjuster(date -> seek(date.withDayOfMonth(1), day, 1).plusWeeks(nth - 1L));
    }

    public static TemporalAdjuster next(DayOfWeek day) { return ofDateAdjuster(date -> seek(date.plusDays(1), day, 1)); }

    public static TemporalAdjuster nextOrSame(DayOfWeek day) { return ofDateAdjuster(date -> seek(date, day, 1)); }

    public static TemporalAdjuster previous(DayOfWeek day) { return ofDateAdjuster(date -> seek(date.minusDays(1), day, -1)); }

    public static TemporalAdjuster previousOrSame(DayOfWeek day) { return ofDateAdjuster(date -> seek(date, day, -1)); }

    private static LocalDate seek(LocalDate from, DayOfWeek day, int direction) {
        return from.plusDays(direction * Math.floorMod(direction * (day.ordinal() - from.getDayOfWeek().ordinal()), 7));
    }
}
