package java.time.chrono;

import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;

public interface ChronoLocalDate extends Comparable<ChronoLocalDate> {
    default int compareTo(ChronoLocalDate other) { return LocalDate.from((TemporalAccessor) this).compareTo(other); }

    boolean equals(Object other);

    int hashCode();

    String toString();
}
