class Main {
    static double product(int n) {
        double[][] a = new double[n][n], c = new double[n][n];
        for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) a[i][j] = (i - j) % 7 * 0.5;
        for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) for (int k = 0; k < n; k++) c[i][j] += a[i][k] * a[k][j];
        return c[n / 2][n / 3];
    }

    static double diffuse(int n, int steps) {
        double[] heat = new double[n];
        heat[0] = 100;
        for (int step = 0; step < steps; step++) {
            for (int i = 1; i < heat.length - 1; i++) heat[i] = (heat[i - 1] + heat[i] + heat[i + 1]) / 3;
        }
        return heat[10];
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 80;
        double sum = 0;
        for (int round = rounds; round > 0; round--) sum += product(70) + diffuse(200, 1000);
        System.out.println(sum);
    }
}
