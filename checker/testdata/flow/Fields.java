class Fields {
    static void use(int n) { }

    static class Constructors {
        final int x;
        Constructors() { this(1); use(x); }
        Constructors(int n) { this.x = n; }
        Constructors(boolean b) {
            if (b) return; // ERROR
            x = 1;
        }
        Constructors(long n) {
            if (n > 0) x = 1;
        } // ERROR
        Constructors(char c) {
            this();
            x = 2; // ERROR
        }
        Constructors(String s) {
            use(this.x); // ERROR
            x = 1;
        }
        Constructors(Constructors other) { x = other.x; }
        Constructors(int[] xs) {
            x = 0;
            x++; // ERROR
        }
    }

    static class Default {
        final int x; // ERROR
    }

    static class Initialisers {
        final int x;
        int early = x; // ERROR
        { x = 1; }
        int late = x;
        Initialisers() {
            x = 2; // ERROR
        }
    }

    static class Statics {
        static final int A;
        static final int B; // ERROR
        static { A = 1; }
        static int f() { return B; }
    }

    static class StaticsWithConstructor {
        static final int A;
        StaticsWithConstructor() {
        } // ERROR
    }

    static class Closures {
        final int x;
        final Runnable self = () -> this.self.run();
        Runnable lambda = () -> use(x); // ERROR
        Object method = new Object() { int f() { return x; } };
        Object field = new Object() { int y = x; }; // ERROR
        Closures() {
            class Local { int y = x; }
            x = 1;
            Runnable after = () -> use(x);
        }
    }

    Object anonymous = new Object() {
        final int set;
        final int unset; // ERROR
        { set = 1; }
    };

    record Compact(int x) { Compact { x = Math.abs(x); } }
    record Plain(int x) { }
    record Canonical(int x, int y) {
        Canonical(int x, int y) {
            this.x = x;
        } // ERROR
    }

    enum Planet {
        EARTH(1);
        final int moons;
        Planet(int moons) { this.moons = moons; }
    }
}
