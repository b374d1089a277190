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
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 65;
        int caught = 0;
        for (int i = 0, n = 5_000 * rounds; i < n; i++) {
            try { descend(i % 8); } catch (IllegalStateException e) { caught++; }
        }
        System.out.println(caught + " " + cleaned);
    }
}
