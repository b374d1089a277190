public record Coin(long amount, String currency) {
    public static String release() { return "2.0.0"; }
}
