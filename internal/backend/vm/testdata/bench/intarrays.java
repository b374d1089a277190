class Main {
    static int primes(int limit) {
        int[] crossed = new int[limit];
        int count = 0;
        for (int i = 2; i < crossed.length; i++) {
            if (crossed[i] != 0) continue;
            count++;
            for (int j = 2 * i; j < limit; j += i) crossed[j] = i;
        }
        return count;
    }

    static int median(int n) {
        int[] a = new int[n];
        for (int i = 0; i < n; i++) {
            int value = i * 7919 % 1009, j = i;
            for (; j > 0 && a[j - 1] > value; j--) a[j] = a[j - 1];
            a[j] = value;
        }
        return a[n / 2];
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 75;
        long sum = 0;
        for (int round = rounds; round > 0; round--) sum += primes(200_000) + median(1000);
        System.out.println(sum);
    }
}
