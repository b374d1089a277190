import java.util.function.IntSupplier;

public class Pool<T> {
    static int capacity() { return 8; }

    // javac refuses this: the class in a reference to a static method takes no type arguments.
    public static IntSupplier gauge() { return Pool<String>::capacity; }
}
