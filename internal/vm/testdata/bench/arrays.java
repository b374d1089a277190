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

    static double product(int n) {
        double[][] a = new double[n][n], c = new double[n][n];
        for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) a[i][j] = (i - j) % 7 * 0.5;
        for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) for (int k = 0; k < n; k++) c[i][j] += a[i][k] * a[k][j];
        return c[n / 2][n / 3];
    }

    public static void main(String[] args) {
        double sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) sum += primes(200_000) + product(70);
        System.out.println(sum);
    }
}
