class A // ERROR syntax-error
    int f() return 1; } // ERROR unbalanced-brace

    void g() {
        try // ERROR unbalanced-brace
            f();
        } finally {
            int x = ; // ERROR syntax-error
        }
    }

    void h) { } // ERROR syntax-error
}
