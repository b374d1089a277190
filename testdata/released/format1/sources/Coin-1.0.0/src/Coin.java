public class Coin {
    public final int cents;
    public Coin(int cents) { this.cents = cents; }
    public static String release() { return "1.0.0"; }
}
