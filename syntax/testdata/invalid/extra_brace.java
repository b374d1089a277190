class A {
    void f() {
        if (true)
            g();
        }
        g(); // ERROR syntax-error
        return;
    }

    void g() { } }

    void h() { // ERROR unbalanced-brace
        int x = ; // ERROR syntax-error
    }
}
