package org.example.shapes;

public final class Limits {
    public static final int SIDES = 3 * 4;
    public static final long LEAST = Long.MIN_VALUE;
    public static final double TINY = 1e-7, NONE = 0.0 / 0.0;
    public static final float THIRD = 1f / 3;
    public static final char TAB = '\t';
    public static final byte MASK = (byte) 0xF0;
    public static final boolean STRICT = SIDES > 10;
    public static final String TITLE = "\"caf\u00e9\" \\ " + SIDES;
    public static final Object LOCK = new Object();
    public static volatile int drawn;

    private Limits() {}
}
