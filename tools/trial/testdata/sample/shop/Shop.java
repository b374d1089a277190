package shop;

import java.io.*;
import java.util.*;
import java.util.function.*;

public class Shop extends AbstractList<String> implements Serializable {
    static final long LIMIT = 1L << 40;
    private final List<String> names = new ArrayList<>();
    protected transient volatile int visits;

    sealed interface Item permits Book, Pen {}
    record Book(String title) implements Item {}
    static final class Pen implements Item {}

    enum Size {
        SMALL,
        LARGE {
            @Override
            int weight() { return 2; }
        };

        int weight() { return 1; }
    }

    class Shelf implements Serializable {
        private int first() { return names.size() + modCount; }
    }

    @Override
    public String get(int i) { return names.get(i); }

    @Override
    public synchronized int size() { return new Shelf().first(); }

    native void ring();

    static String label(Item item, Size size) {
        assert item != null;
        if (item instanceof Book book) {
            return book.title() + "!";
        }
        return switch (size) {
            case SMALL -> "small";
            case LARGE -> "large";
        };
    }

    Comparator<String> order(int sign) {
        Supplier<Integer> count = () -> names.size() * sign;
        class Local {
            int value() { return count.get(); }
        }
        return new Comparator<>() {
            @Override
            public int compare(String a, String b) {
                return new Local().value() * a.compareTo(b);
            }
        };
    }

    int read(Reader source) throws IOException {
        int total = 0;
        try (BufferedReader in = new BufferedReader(source)) {
            for (String name : names) {
                total += name.length() + in.read();
            }
        } finally {
            visits++;
        }
        return total;
    }
}
