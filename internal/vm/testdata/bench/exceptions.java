class Main {
    static int cleaned;
    static int descend(int depth) {
        try {
            if (depth == 0) throw new IllegalStateException("bottom");
            return descend(depth - 1) + 1;
        } finally {
            cleaned++;
        }
    }

    public static void main(String[] args) {
        int caught = 0;
        for (int i = 0, n = 5_000 * Integer.parseInt(args[0]); i < n; i++) {
            try { descend(i % 8); } catch (IllegalStateException e) { caught++; }
        }
        System.out.println(caught + " " + cleaned);
    }
}
