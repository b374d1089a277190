import java.util.*;

/** Seeded random operations. Every result and every order of iteration goes into a digest, one to a line. */
public class MapOrders {
    record Clash(int id) implements Comparable<Clash> {
        public int hashCode() { return id % 3 * 64; }

        public int compareTo(Clash other) { return id - other.id; }
    }

    static long state = 1;
    static int digest;

    static int pick(int bound) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) (state >>> 33) % bound;
    }

    static void note(Object result) { digest = digest * 31 + Objects.hashCode(result); }

    static Object key(int kind) {
        return switch (kind) {
            case 0 -> pick(50) == 0 ? null : "k" + pick(200);
            case 1 -> pick(60) * 16;
            case 2 -> pick(150) * 64;
            case 3 -> pick(90) * 4096;
            default -> new Clash(pick(90));
        };
    }

    static <K> void change(Map<K, Integer> map, K key) {
        Integer value = pick(8) == 0 ? null : pick(100);
        switch (pick(12)) {
            case 0, 1 -> note(map.put(key, value));
            case 2 -> note(map.putIfAbsent(key, value));
            case 3, 4 -> note(map.computeIfAbsent(key, k -> value));
            case 5 -> note(map.compute(key, (k, old) -> value));
            case 6 -> note(map.merge(key, 1, (a, b) -> value));
            case 7 -> note(map.computeIfPresent(key, (k, old) -> value));
            case 8 -> note(map.remove(key));
            case 9 -> note(map.getOrDefault(key, -1));
            case 10 -> note(map.replace(key, value));
            default -> note(pick(4) == 0 && map.keySet().removeIf(k -> pick(9) == 0));
        }
    }

    static void hashed(int kind) {
        HashMap<Object, Integer> map = switch (pick(5)) {
            case 0 -> new HashMap<>(pick(40));
            case 1 -> new HashMap<>(pick(9), 0.3f + pick(8) * 0.4f);
            case 2 -> new LinkedHashMap<>(4, 0.75f, pick(2) == 0);
            default -> new HashMap<>();
        };
        for (int step = 0; step < 160; step++) {
            change(map, key(kind));
            if (pick(50) == 0) {
                Map<Object, Integer> more = new LinkedHashMap<>();
                for (int n = pick(40); n > 0; n--) more.put(key(kind), n);
                map.putAll(more);
            }
            if (pick(400) == 0) map.clear();
            if (pick(150) == 0) map = new HashMap<>(map);
            if (pick(60) == 0) for (Object key : new HashSet<>(map.keySet())) note(key);
            if (pick(60) == 0) for (Object key : ((Map<?, ?>) map.clone()).keySet()) note(key);
            if (step % 4 == 0) for (Object key : map.keySet()) note(key);
        }
    }

    static void sorted() {
        TreeMap<Integer, Integer> map = pick(2) == 0 ? new TreeMap<>() : new TreeMap<>((a, b) -> b - a);
        NavigableMap<Integer, Integer> view = map;
        for (int step = 0; step < 300; step++) {
            int key = pick(60);
            change(map, pick(60));
            try {
                change(view, key);
                switch (pick(12)) {
                    case 0 -> view = view.descendingMap();
                    case 1 -> view = view.headMap(key, pick(2) == 0);
                    case 2 -> view = view.tailMap(key, pick(2) == 0);
                    case 3 -> view = view.subMap(key, pick(2) == 0, pick(60), pick(2) == 0);
                    case 4, 5 -> view = map;
                    case 6 -> note(pick(2) == 0 ? view.pollFirstEntry() : view.navigableKeySet().pollLast());
                    case 7 -> note(view.firstKey() * 64 + view.lastKey());
                    case 8 -> note(view + " " + view.size());
                    default -> note(view.lowerKey(key) + " " + view.floorEntry(key) + view.ceilingKey(key) + view.higherEntry(key));
                }
            } catch (IllegalArgumentException | NoSuchElementException e) {
                note(e.toString());
            }
        }
    }

    public static void main(String[] args) {
        int rounds = args.length == 0 ? 30 : Integer.parseInt(args[0]);
        for (int round = 0; round < rounds; round++) {
            state = round;
            digest = 0;
            if (round % 6 == 5) sorted();
            else hashed(round % 6);
            System.out.println(round % 6 + " " + digest);
        }
    }
}
