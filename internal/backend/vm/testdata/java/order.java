// An operand keeps its value while later ones assign, and a variable changes only when its value is complete.
class Main {
    int n;
    Main next;
    Main(int n) { this.n = n; }
    int plus(Main other) { return n * 10 + other.n; }
    static int fail() { throw new IllegalStateException(); }

    static int overwritten() {
        int x = 1;
        try { return x; } finally { x = 2; }
    }

    static String nested() {
        try {
            try { return "inner"; } finally { System.out.print("a" + 1 + overwritten() + " "); }
        } finally {
            for (;;) try { return "dropped"; } finally { break; }
        }
    }

    static class Resource implements AutoCloseable {
        final String name;
        Resource(String name) { this.name = name; }
        public void close() { System.out.print("close " + name + "; "); if (name.equals("bad")) throw new IllegalStateException(name); }
    }

    public static void main(String[] args) {
        int i = 1;
        System.out.println(i + i++ + i + " " + i + (i = 7) + i);
        i = i++;
        i += i = 2;
        int[] a = {0, 0, 0}, b = {5, 5, 5}, first = a;
        int k = 0;
        a[k] = k = 2;
        a[(a = b)[0] - 4] = i;
        System.out.println(first[0] + " " + first[1] + " " + b[1]);
        Main p = new Main(1), q = new Main(2), old = p;
        System.out.println(p.plus(p = q));
        p = old;
        p.next = p = q;
        System.out.println(old.next == q && q.next == null);
        try { i = 100 + fail(); } catch (IllegalStateException e) { System.out.println(i); }
        p = new Main(p.n + 1);
        System.out.println(p.n + " " + overwritten() + " " + nested());

        i = i + switch (k) { case 2 -> { try { yield i + 1; } finally { i = 50; } } default -> 0; };
        System.out.println(i);
        outer:
        for (int x = 0; x < 3; x++) {
            for (int y : b) try { if (x == 1) continue outer; if (x == 2) break outer; } finally { System.out.print(x); }
        }
        System.out.println();
        try (Resource r = new Resource("bad"); Resource none = null; Resource t = new Resource("good")) {
            throw new ArithmeticException("body");
        } catch (ArithmeticException | IllegalStateException e) {
            System.out.println(e.getMessage() + " " + e.getSuppressed()[0].getMessage());
        }
        for (String s : new String[] {"Aa", "BB", "C#", "é€"}) {
            switch (s) { case "Aa": System.out.print(1); case "BB": System.out.print(2); break; case "é€": System.out.print(3); }
        }
        for (int n : new int[] {Integer.MIN_VALUE, 0, 1000000, Integer.MAX_VALUE}) {
            System.out.print(switch (n) { case Integer.MIN_VALUE -> " min"; case Integer.MAX_VALUE -> " max"; case 0 -> " zero"; default -> " other"; });
        }
        System.out.println();
    }
}
