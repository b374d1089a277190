class Main {
    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 16;
        long sum = 0;
        for (int round = 100 * rounds; round > 0; round--) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < 100; i++) line.append("item" + i).append(',');
            String text = line.toString();
            for (int i = 0; i < text.length(); i++) if (text.charAt(i) == ',') sum += text.substring(i - 3, i).hashCode();
        }
        System.out.println(sum);
    }
}
