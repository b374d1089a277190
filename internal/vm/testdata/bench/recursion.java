class Main {
    static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

    public static void main(String[] args) {
        long sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) sum += fib(26);
        System.out.println(sum);
    }
}
