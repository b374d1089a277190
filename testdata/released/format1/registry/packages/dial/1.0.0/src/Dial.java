public class Dial {
    @Deprecated public static final int STEPS = 10;
    @Deprecated public Dial() {}
    @Deprecated(since = "1.0", forRemoval = true) public int turn() { return 1; }
    /** @deprecated by its comment alone */
    public int spin() { return 2; }
    @Deprecated public static class Knob {}
}
