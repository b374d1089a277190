interface Sized { int LIMIT = 4; }

public class Bag implements Sized {
    // javac refuses this: I.super qualifies only a method.
    public int limit() { return Sized.super.LIMIT; }
}
