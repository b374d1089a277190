import java.util.function.Supplier;

class Reachability {
    static final boolean ON = true;

    void afterJumps(int n) {
        while (n > 0) {
            if (n == 1) { continue; } else { break; }
            n++; // ERROR
            n--;
        }
        return;
        int a = 1, b = 2; // ERROR
    }

    void constants() {
        if (false) { constants(); }
        do { constants(); } while (false);
        while (false) { // ERROR
        }
        for (; !ON; ) constants(); // ERROR
        while (ON) { }
        ; // ERROR
    }

    int endless() { for (;;) { } }
    int endlessDo() { do { continue; } while (true); }
    int returnsInDo(boolean b) { do { return 1; } while (b); }
    int continuesInDo(boolean b) {
        do { if (b) continue; return 1; } while (b);
    } // ERROR
    int constantIf() {
        if (true) return 1;
    } // ERROR
    int labelled() {
        outer: while (true) { while (true) { break outer; } }
    } // ERROR
    int inner() { while (true) { while (true) { break; } } }
    int block(boolean b) {
        out: { if (b) break out; return 1; }
    } // ERROR
    int each(int[] xs) {
        for (int x : xs) return x;
    } // ERROR
    int swallowed() { while (true) { try { break; } finally { return 1; } } }
    int notSwallowed() {
        while (true) { try { break; } finally { constants(); } }
    } // ERROR
    int caught() {
        try { return 1; } catch (RuntimeException e) { }
    } // ERROR
    int locked() { synchronized (this) { return 1; } }

    int cases(int n) { switch (n) { case 1: n++; default: return 1; } }
    int noDefault(int n) {
        switch (n) { case 1: return 1; }
    } // ERROR
    int arrows(int n) {
        switch (n) { case 1 -> n++; default -> { return 1; } }
    } // ERROR
    int allArrows(int n) { switch (n) { case 1 -> throw new Error(); default -> { return 1; } } }
    int trailingLabel(int n) {
        switch (n) { default: return 1; case 2: }
    } // ERROR
    void afterBreak(int n) {
        switch (n) {
            case 1: return;
                break; // ERROR
        }
    }

    int arm(int n) {
        return switch (n) {
            case 1 -> {
                if (n > 0) yield 1;
            } // ERROR
            default -> 2;
        };
    }
    int lastGroup(int n) {
        return switch (n) {
            case 0: n++;
            case 1: yield 1;
            default: n++;
        }; // ERROR
    }

    void nested() {
        Supplier<Integer> s = () -> { while (true) { } };
        Object o = new Object() {
            public int hashCode() {
            } // ERROR
        };
        class Local {
            class Member {
                int f() {
                } // ERROR
            }
        }
    }

    static { if (ON) throw new Error(); }
    { // ERROR
        throw new Error();
    }
}
