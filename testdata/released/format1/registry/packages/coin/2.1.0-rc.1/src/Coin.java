public record Coin(long amount, String currency) {
    public static String release() { return "2.1.0-rc.1"; }
    public Coin negate() { return new Coin(-amount, currency); }
}
