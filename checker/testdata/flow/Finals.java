class Finals {
    final int given = 1;
    final int blank;
    static final int SHARED;

    static { SHARED = 1; }

    Finals(final int p, Finals other) {
        blank = 1;
        given = 2; // ERROR
        SHARED = 2; // ERROR
    }

    Finals() {
        Runnable r = () -> blank = 1; // ERROR
        blank = 1;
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
