class Finals {
    final int given = 1;
    final int blank;
    static final int SHARED;

    static { SHARED = 1; }

    Finals(int n) {
        blank = 1;
        SHARED = 2; // ERROR
    }

    Finals() {
        blank = 1;
        given = 2; // ERROR
    }

    Finals(Finals other) {
        blank = 1;
        other.blank = 1; // ERROR
    }

    void field() {
        blank = 2; // ERROR
    }

    void method() {
        final int local = 1;
        local = 2; // ERROR
    }

    void parameter(final int p) {
        p = 1; // ERROR
    }

    void caught() {
        try { method(); } catch (IllegalStateException | Error e) {
            e = null; // ERROR
        }
    }
}
