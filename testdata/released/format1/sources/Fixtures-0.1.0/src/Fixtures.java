public class Fixtures {
    public static int price() { return 35; }
}
