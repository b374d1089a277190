import java.lang.annotation.*;
import java.lang.invoke.*;
import java.util.*;
import java.util.function.*;

// Calls whose very spelling the JVM or javac sees: handles, references to overloads, loops and compact constructors.
public class handles {
    @Retention(RetentionPolicy.RUNTIME) @interface Tag { }
    record Range(@Tag int low, int... rest) { Range { low = Math.abs(low); if (rest == null) throw new Error(); } }
    volatile int count;
    static int twice(int x) { return 2 * x; }
    static void fail(Object o) { System.out.println("object"); }
    static void fail(String s) throws IllegalStateException { System.out.println(new Throwable().getStackTrace()[1].getMethodName()); }
    static void fail(int i) { System.out.println("int"); }

    public static void main(String[] args) throws Throwable {
        MethodHandle twice = MethodHandles.lookup().findStatic(handles.class, "twice", MethodType.methodType(int.class, int.class));
        long wide = (int) twice.invokeExact(4);
        int boxed = (Integer) MethodHandles.constant(Integer.class, 1).invokeExact();
        System.out.println(wide + " " + (long) twice.invoke(boxed) + (String) MethodHandles.identity(String.class).invokeExact("a"));
        MethodHandles.empty(MethodType.methodType(void.class, Void.class)).invokeExact(null);
        VarHandle count = MethodHandles.lookup().findVarHandle(handles.class, "count", int.class);
        handles h = new handles();
        System.out.println((int) count.getAndAdd(h, 2) + " " + (double) count.get(h) + count.compareAndSet(h, 2, 3));

        Consumer<String> text = handles::fail;
        Consumer<Integer> number = handles::fail;
        IntFunction<String> digits = Integer::toString;
        Function<Object, String> any = String::valueOf;
        text.accept("");
        number.accept(1);
        System.out.println(digits.apply(3) + any.apply(null));

        List<String> none = null;
        try { for (String s : none) { } } catch (NullPointerException e) { System.out.println(e.getMessage()); }
        System.out.println(new Range(-1).low() + Arrays.deepToString(Range.class.getDeclaredConstructors()[0].getParameterAnnotations()));
    }
}
