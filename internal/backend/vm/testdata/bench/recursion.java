class Main {
    static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 32;
        long sum = 0;
        for (int round = rounds; round > 0; round--) sum += fib(26);
        System.out.println(sum);
    }
}
