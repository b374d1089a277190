class Locals {
    static boolean test() { return true; }
    static void use(int n) { }

    void plain() {
        int a;
        use(a); // ERROR
        use(a);
        int b = b + 1; // ERROR
        int c = (c = 1) + c;
        int d;
        d++; // ERROR
        int[] e;
        e[0] = 1; // ERROR
    }

    void conditions(boolean p) {
        int a, b, c, d, e, f, g;
        if (p && (a = 1) > 0) use(a);
        if (p || (b = 1) > 0) use(b); // ERROR
        if (!(p && (c = 1) > 0)) return;
        use(c);
        if (false) use(d);
        if (true) d = 1;
        use(d);
        if (p ? (e = 1) > 0 : false) use(e);
        if (p & (f = 1) > 0) use(f);
        boolean q = p && (g = 1) > 0;
        use(g); // ERROR
    }

    void loops(int[] xs) {
        int a, b, c, d, e;
        while (test()) a = 1;
        use(a); // ERROR
        while (true) { b = 1; break; }
        use(b);
        do { if (test()) continue; c = 1; } while (c > 0); // ERROR
        for (int x : xs) d = x;
        use(d); // ERROR
        for (; test(); use(e)) e = 1;
    }

    enum Side { LEFT, RIGHT }

    void switches(int n, Side side) {
        int a, b, c, d, e;
        switch (n) { case 1: a = 1; break; default: a = 2; }
        use(a);
        switch (side) { case LEFT -> b = 1; case RIGHT -> b = 2; }
        use(b); // ERROR
        switch (n) {
            case 1: int inner = 1; break;
            case 2: use(inner); // ERROR
        }
        use(switch (side) { case LEFT -> c = 1; case RIGHT -> c = 2; });
        use(c);
        if (switch (n) { case 1 -> (d = 1) > 0; default -> false; }) use(d);
        switch (n) { case 1 -> { } default -> e = 1; }
        use(e); // ERROR
    }

    void tries() {
        int a, b, c, d;
        try { a = 1; } catch (RuntimeException x) { }
        use(a); // ERROR
        try { test(); } finally { b = 1; }
        use(b);
        out: try { break out; } finally { c = 1; }
        use(c);
        try { d = 1; } finally { use(d); } // ERROR
    }

    void asserts() {
        int a;
        assert (a = 1) > 0;
        use(a); // ERROR
    }

    void finals() {
        final int a, b, c, d, e, f, g;
        if (test()) a = 1; else a = 2;
        a = 3; // ERROR
        while (test()) b = 1; // ERROR
        while (test()) { c = 1; break; }
        while (test()) { final int each; each = 1; }
        try {
            d = 1;
        } catch (RuntimeException x) {
            d = 2; // ERROR
        }
        if (false) e = 1;
        e = 2; // ERROR
        do { f = 1; } while (false);
        outer: while (test()) {
            while (test()) {
                g = 1; // ERROR
                continue outer;
            }
        }
    }

    void captures(int changed, int kept, int[] xs) {
        changed++;
        int once, twice = 0, late, never;
        if (test()) once = 1; else once = 2;
        Runnable r = () -> use(kept + once);
        r = () -> use(changed); // ERROR
        r = () -> use(twice); // ERROR
        twice = 1;
        r = () -> use(never); // ERROR
        for (int x : xs) r = () -> use(x);
        for (int i = 0; i < 3; i++) r = () -> use(i); // ERROR
        int count = 0;
        r = () -> count++; // ERROR
        r = () -> { int own = 0; own++; };
        class Local {
            int f() { return changed; } // ERROR
            int g() { return late; } // ERROR
        }
        late = 1;
    }

    static class Door implements AutoCloseable { public void close() { } }

    void resources(Door kept, Door changed) {
        changed = kept;
        try (kept) { }
        try (changed) { } // ERROR
    }
}
