package java.util;

import java.io.Serializable;

public class BitSet implements Cloneable, Serializable {
    private long[] words;

    public BitSet() { this(64); }

    public BitSet(int bits) {
        if (bits < 0) throw new NegativeArraySizeException("nbits < 0: " + bits);
        words = new long[((bits - 1) >> 6) + 1];
    }

    public static BitSet valueOf(long[] words) {
        BitSet set = new BitSet(0);
        set.words = words;
        set.words = set.toLongArray();
        return set;
    }

    public static BitSet valueOf(byte[] bytes) {
        long[] words = new long[(bytes.length + 7) / 8];
        for (int i = 0; i < bytes.length; i++) words[i / 8] |= (bytes[i] & 0xFFL) << 8 * i;
        return valueOf(words);
    }

    public long[] toLongArray() { return Arrays.copyOf(words, used()); }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + 7) / 8];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) (words[i / 8] >> 8 * i);
        return bytes;
    }

    /** Counts the words up to the last that has a bit set. */
    private int used() {
        int count = words.length;
        while (count > 0 && words[count - 1] == 0) count--;
        return count;
    }

    private long word(int at) { return at < words.length ? words[at] : 0; }

    private void reserve(int count) {
        if (count > words.length) words = Arrays.copyOf(words, Math.max(count, 2 * words.length));
    }

    private static IndexOutOfBoundsException negative(String name, int index) {
        return new IndexOutOfBoundsException(name + " < 0: " + index);
    }

    private static void checkRange(int from, int to) {
        if (from < 0) throw negative("fromIndex", from);
        if (to < 0) throw negative("toIndex", to);
        if (from > to) throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
    }

    public boolean get(int index) {
        if (index < 0) throw negative("bitIndex", index);
        return index >> 6 < words.length && (words[index >> 6] & 1L << index) != 0;
    }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        BitSet part = new BitSet(Math.max(0, Math.min(to, length()) - from));
        for (int i = nextSetBit(from); i >= 0 && i < to; i = nextSetBit(i + 1)) part.set(i - from);
        return part;
    }

    public void set(int index) {
        if (index < 0) throw negative("bitIndex", index);
        if (index >> 6 >= words.length) reserve((index >> 6) + 1);
        words[index >> 6] |= 1L << index;
    }

    public void set(int index, boolean value) {
        if (value) set(index); else clear(index);
    }

    public void set(int from, int to) { update(from, to, true, true); }

    public void set(int from, int to, boolean value) { update(from, to, true, value); }

    public void clear(int index) {
        if (index < 0) throw negative("bitIndex", index);
        if (index >> 6 < words.length) words[index >> 6] &= ~(1L << index);
    }

    public void clear(int from, int to) { update(from, to, true, false); }

    public void clear() { words = new long[words.length]; }

    public void flip(int index) { set(index, !get(index)); }

    public void flip(int from, int to) { update(from, to, false, true); }

    /** To set a range is to clear it and then flip it. */
    private void update(int from, int to, boolean clear, boolean flip) {
        checkRange(from, to);
        if (from == to) return;
        int first = from >> 6, last = (to - 1) >> 6;
        if (flip) reserve(last + 1);
        for (int i = first; i <= last && i < words.length; i++) {
            long mask = (i == first ? -1L << from : -1L) & (i == last ? -1L >>> -to : -1L);
            if (clear) words[i] &= ~mask;
            if (flip) words[i] ^= mask;
        }
    }

    public int nextSetBit(int from) { return scanUp(from, 0); }

    public int nextClearBit(int from) { return scanUp(from, -1); }

    public int previousSetBit(int from) { return scanDown(from, 0); }

    public int previousClearBit(int from) { return scanDown(from, -1); }

    /** Finds the first bit that differs from those of skip. */
    private int scanUp(int from, long skip) {
        if (from < 0) throw negative("fromIndex", from);
        long mask = -1L << from;
        for (int i = from >> 6; i < words.length || skip != 0; i++, mask = -1) {
            long found = (word(i) ^ skip) & mask;
            if (found != 0) return 64 * i + Long.numberOfTrailingZeros(found);
        }
        return -1;
    }

    private int scanDown(int from, long skip) {
        if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        if (skip == 0 && from >> 6 >= words.length) from = size() - 1;
        long mask = -1L >>> ~from;
        for (int i = from >> 6; i >= 0; i--, mask = -1) {
            long found = (word(i) ^ skip) & mask;
            if (found != 0) return 64 * i + 63 - Long.numberOfLeadingZeros(found);
        }
        return -1;
    }

    public int size() { return 64 * words.length; }

    public int length() { return scanDown(Integer.MAX_VALUE, 0) + 1; }

    public boolean isEmpty() { return used() == 0; }

    public int cardinality() {
        int count = 0;
        for (long word : words) count += Long.bitCount(word);
        return count;
    }

    public boolean intersects(BitSet other) {
        for (int i = 0; i < words.length; i++) {
            if ((words[i] & other.word(i)) != 0) return true;
        }
        return false;
    }

    public void and(BitSet other) {
        for (int i = 0; i < words.length; i++) words[i] &= other.word(i);
    }

    public void andNot(BitSet other) {
        for (int i = 0; i < words.length; i++) words[i] &= ~other.word(i);
    }

    public void or(BitSet other) {
        reserve(other.used());
        for (int i = 0; i < words.length; i++) words[i] |= other.word(i);
    }

    public void xor(BitSet other) {
        reserve(other.used());
        for (int i = 0; i < words.length; i++) words[i] ^= other.word(i);
    }

    public boolean equals(Object other) {
        return other instanceof BitSet && Arrays.equals(toLongArray(), ((BitSet) other).toLongArray());
    }

    public int hashCode() {
        long hash = 1234;
        for (int i = 0; i < words.length; i++) hash ^= words[i] * (i + 1);
        return Long.hashCode(hash);
    }

    public Object clone() {
        try {
            BitSet copy = (BitSet) super.clone();
            copy.words = words.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    public String toString() {
        StringBuilder text = new StringBuilder("{");
        for (int i = nextSetBit(0); i >= 0; i = nextSetBit(i + 1)) text.append(text.length() > 1 ? ", " : "").append(i);
        return text.append('}').toString();
    }
}
