import java.util.HashMap;
import java.util.Map;

class Main {
    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 8;
        Map<Integer, Long> totals = new HashMap<>();
        for (int i = 0, n = 60_000 * rounds; i < n; i++) {
            int key = i * 31 % 20_000;
            Long total = totals.get(key);
            totals.put(key, total == null ? 1L : total + i);
            if (i % 7 == 0) totals.remove(key / 2);
        }
        long sum = 0;
        for (Map.Entry<Integer, Long> entry : totals.entrySet()) sum += entry.getKey() ^ entry.getValue();
        System.out.println(sum);
    }
}
