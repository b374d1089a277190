package java.util;

import java.io.Serializable;
import java.time.Instant;

/** An instant. The deprecated members for its calendar fields are left out. */
public class Date implements Serializable, Cloneable, Comparable<Date> {
    private long millis;

    public Date() { this(System.currentTimeMillis()); }

    public Date(long millis) { this.millis = millis; }

    public static Date from(Instant instant) { return new Date(instant.toEpochMilli()); }

    public Instant toInstant() { return Instant.ofEpochMilli(millis); }

    public long getTime() { return millis; }

    public void setTime(long millis) { this.millis = millis; }

    public boolean before(Date other) { return millis < other.millis; }

    public boolean after(Date other) { return millis > other.millis; }

    public int compareTo(Date other) { return Long.compare(millis, other.millis); }

    public boolean equals(Object other) { return other instanceof Date that && millis == that.millis; }

    public int hashCode() { return Long.hashCode(millis); }

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    public String toString() { return localText(millis); }

    private static native String localText(long millis);
}
