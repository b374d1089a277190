class A {
    void f() {
        if (true) {
            g();
    }

    public void g() { // ERROR unbalanced-brace
        int x = ; // ERROR syntax-error
    }
}
