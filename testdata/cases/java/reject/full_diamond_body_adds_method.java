class Main {
    interface Source<T> { T next(); }

    public static void main(String[] args) {
        Source<String> source = new Source<>() {
            private void hidden() {}
            void helper() {} // ERROR
            public String next() { return "x"; }
        };
    }
}
