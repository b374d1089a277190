class Main {
    interface Step { int apply(int x); default Step then(Step next) { return x -> next.apply(apply(x)); } }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 8;
        int x = 1;
        for (int i = 0, n = 60_000 * rounds; i < n; i++) {
            int offset = i;
            Step step = v -> v + offset;
            x = step.then(v -> v * 3).then(Math::abs).apply(x);
        }
        System.out.println(x);
    }
}
