import java.io.Serializable;
import java.util.*;
import java.util.function.*;

public class Main {
    interface Task extends Runnable, Serializable {}

    static Task shared = () -> {};
    Runnable field = () -> {};

    static <T extends Comparable<T>> void serial(List<? extends T> items, int[] counts) {
        Task first = () -> System.out.println(counts.length + " " + items);
        Task second = () -> {};
    }

    static void references(String text) {
        Supplier<Integer> direct = text::length;
        Function<String, List<String>> packs = Arrays::asList;
        IntFunction<int[]> array = int[]::new;
        Supplier<Runnable> nested = () -> () -> {};
    }

    static void captures(int a, int b, int c) {
        class Local {
            int early() { return b; }
            int late = a;
            Runnable named = () -> {};
            Object inner() { return new Object() { int sum = c + b; }; }
        }
        Supplier<Local> make = Local::new;
    }

    static int plain(int x) { return x > 0 ? Math.abs(x) : x + 1; }

    static void sugar(List<String> names, AutoCloseable resource) throws Exception {
        outer:
        for (String name : names) {
            try (resource) {
                assert name != null : 1;
                switch (name) {
                    case "a\uD800\uD83D\uDE00": continue outer;
                    default: break outer;
                }
            }
        }
    }

    public static void main(String[] args) {}
}
