package java.util;

import java.io.Serializable;

public final class UUID implements Serializable, Comparable<UUID> {
    private final long high;
    private final long low;

    public UUID(long high, long low) {
        this.high = high;
        this.low = low;
    }

    public static UUID randomUUID() { return new UUID(secureBits() & ~0xF000L | 0x4000, secureBits() >>> 2 | Long.MIN_VALUE); }

    public static UUID fromString(String text) {
        if (text.length() > 36) throw new IllegalArgumentException("UUID string too large");
        String[] groups = text.split("-", -1);
        if (groups.length != 5) throw new IllegalArgumentException("Invalid UUID string: " + text);
        return new UUID(bits(groups[0], 32) << 32 | bits(groups[1], 16) << 16 | bits(groups[2], 16), bits(groups[3], 16) << 48 | bits(groups[4], 48));
    }

    private static long bits(String digits, int count) { return Long.parseLong(digits, 0, digits.length(), 16) & (1L << count) - 1; }

    public long getMostSignificantBits() { return high; }

    public long getLeastSignificantBits() { return low; }

    public int version() { return (int) high >> 12 & 15; }

    public int variant() { return low >= 0 ? 0 : low >>> 62 == 2 ? 2 : (int) (low >>> 61); }

    public int compareTo(UUID other) { return high == other.high ? Long.compare(low, other.low) : Long.compare(high, other.high); }

    public boolean equals(Object other) { return other instanceof UUID that && compareTo(that) == 0; }

    public int hashCode() { return Long.hashCode(high ^ low); }

    public String toString() {
        return String.format("%08x-%04x-%04x-%04x-%012x", high >>> 32, high >>> 16 & 0xFFFF, high & 0xFFFF, low >>> 48, low << 16 >>> 16);
    }

    private static native long secureBits();
}
