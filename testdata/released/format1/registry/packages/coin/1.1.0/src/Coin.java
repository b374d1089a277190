public class Coin {
    public final int cents;
    public Coin(int cents) { this.cents = cents; }
    public static String release() { return "1.1.0"; }
    public Coin plus(Coin other) { return new Coin(cents + other.cents); }
}
