class Main {
    static class Tree {
        final Tree left, right;
        Tree(Tree left, Tree right) { this.left = left; this.right = right; }
        int size() { return left == null ? 1 : 1 + left.size() + right.size(); }
    }
    static Tree grow(int depth) { return depth == 0 ? new Tree(null, null) : new Tree(grow(depth - 1), grow(depth - 1)); }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
        Tree kept = grow(16);
        long sum = 0;
        for (int round = 4 * rounds; round > 0; round--) sum += grow(14).size();
        System.out.println(sum + kept.size());
    }
}
