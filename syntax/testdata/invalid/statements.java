class Statements {
    void run(int a) {
        int x = 1 // ERROR missing-semicolon
        int y = 1 2; // ERROR missing-semicolon
        a + 1; // ERROR not-a-statement
        f(1, ; // ERROR syntax-error
        f(1, 2 // ERROR syntax-error
        g();
        if (a > ) { // ERROR syntax-error
            a = ; // ERROR syntax-error
        } else {
            a = 09; // ERROR bad-literal
        }
        while (a > 1 { // ERROR syntax-error
            a = 2147483648; // ERROR number-out-of-range
        }
        if a > 1 { // ERROR syntax-error
        }
        for (int i = 0, i < 3; i++) { // ERROR syntax-error
            a = 'ab'; // ERROR bad-literal
        }
        g();
        else { g(); } // ERROR stray-clause
        catch (E e) { } finally { } // ERROR stray-clause
        try { } // ERROR try-without-catch
        if (a > 0) int z = 1; // ERROR declaration-not-allowed
        void inner() { } // ERROR declaration-not-allowed
        f("open); // ERROR unclosed-text
        f("\q"); // ERROR bad-escape
        f("C:\users"); // ERROR bad-escape
        f(“hi”); // ERROR illegal-character
        int[] v = {1, 2 3}; // ERROR syntax-error
        int w[3]; // ERROR bad-array-creation
        v = new int[]; // ERROR bad-array-creation
        v = new int[2] {1, 2}; // ERROR bad-array-creation
        int class = 1; // ERROR reserved-word
        int _ = 1; // ERROR reserved-word
        var p = 1, q = 2; // ERROR type-not-allowed
        var[] r = null; // ERROR type-not-allowed
        void n; // ERROR type-not-allowed
        List<String s = null; // ERROR syntax-error
        f(List<String>.class); // ERROR type-not-allowed
        f((int i, j) -> i); // ERROR bad-parameter-form
        f((A this) -> 1); // ERROR reserved-word
        f(1;); // ERROR syntax-error
        for (;;) System.out println(1); // ERROR missing-semicolon
        f(super); // ERROR syntax-error
        [1.2]Base.Ids.next(); // ERROR bad-major
        switch (a) {
            g(); // ERROR syntax-error
            case 1: break;
            case 2 -> g(); // ERROR mixed-case-kinds
            case String t: break; // ERROR newer-java
            case 3 break; // ERROR syntax-error
        }
        switch (a) { case 1 -> return; } // ERROR syntax-error
    }
}
