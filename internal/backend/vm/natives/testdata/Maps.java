import java.util.*;
import java.util.function.*;

public class Maps {
    enum Day { MON, TUE { }, WED, THU }

    static class Node {}

    /** Its names are also those of HashMap's hidden members. */
    static class Cache extends LinkedHashMap<String, Node> {
        Cache() { super(4, 0.75f, true); }

        protected boolean removeEldestEntry(Map.Entry<String, Node> eldest) { return size() > 2; }

        void added() { System.out.println("not a hook"); }

        void touch(String key) { computeIfAbsent(key, k -> new Node()); }
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getName());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void failFast(Supplier<Map<Day, Integer>> maker) {
        List<Consumer<Map<Day, Integer>>> uses = List.of(
            m -> { for (Day d : m.keySet()) m.remove(d); },
            m -> { for (Day d : m.keySet()) m.put(d, 0); },
            m -> m.forEach((d, n) -> m.remove(d)),
            m -> m.values().forEach(n -> m.clear()),
            m -> m.computeIfAbsent(Day.THU, d -> m.remove(Day.MON)),
            m -> m.merge(Day.MON, 1, (a, b) -> m.put(Day.THU, 1)),
            m -> m.compute(Day.MON, (d, n) -> m.put(Day.TUE, 5)),
            m -> m.entrySet().iterator().remove(),
            m -> m.entrySet().remove(Map.entry(Day.MON, 0)),
            m -> m.keySet().add(Day.THU));
        for (Consumer<Map<Day, Integer>> use : uses) {
            Map<Day, Integer> map = maker.get();
            for (Day day : EnumSet.range(Day.MON, Day.WED)) map.put(day, day.ordinal());
            show(() -> { use.accept(map); return new TreeMap<>(map); });
        }
    }

    public static void main(String[] args) {
        failFast(HashMap::new);
        failFast(LinkedHashMap::new);
        failFast(() -> new LinkedHashMap<>(8, 1, true));
        failFast(TreeMap::new);
        failFast(() -> new EnumMap<>(Day.class));
        Cache cache = new Cache();
        for (String key : new String[] {"a", "b", "a", "c"}) cache.touch(key);
        show(cache::keySet);
        show(() -> Map.of(1, 2, 1, 3));
        show(() -> Set.of(1, 2, 1));
        show(() -> Set.of(1).contains(null));
        show(() -> Set.of().remove(1));
        show(() -> Map.of(1, 2).put(1, 2));
        show(() -> Map.of(1, 2).keySet().remove(1));
        show(() -> Map.entry(1, 2).setValue(3));
        show(() -> Map.ofEntries(Map.entry(1, 2)).equals(Map.copyOf(new TreeMap<>(Map.of(1, 2)))));
        show(() -> Set.copyOf(List.of(1, 1)));
        show(() -> new HashMap<>(-1));
        show(() -> new TreeMap<Object, Object>().put(new Node(), 1));
        show(() -> new TreeMap<String, Object>().get(null));
        show(() -> Collections.max(Map.of("a", 2, "b", 1).entrySet(), Map.Entry.comparingByValue()));
        TreeSet<Integer> set = new TreeSet<>(List.of(5, 1, 9, 3, 7));
        show(() -> set.descendingSet().headSet(5, true) + " " + set.subSet(2, 7) + set.clone() + set.pollFirst() + set.floor(4));
        show(() -> set.headSet(5).add(6));
        show(() -> new TreeSet<>(set.descendingSet()));
        show(() -> EnumSet.complementOf(EnumSet.of(Day.TUE, Day.MON)) + " " + EnumSet.allOf(Day.class));
        show(() -> EnumSet.range(Day.WED, Day.MON));
        show(() -> EnumSet.copyOf(new ArrayList<Day>()));
        show(() -> new EnumMap<>(Map.of(Day.WED, 1, Day.TUE, 2)).clone());
        Map<String, Integer> same = new IdentityHashMap<>();
        same.put(new String("a"), 1);
        same.put("a", 2);
        show(() -> same.size() + " " + same.get("a") + same.keySet().remove("a") + same + same.equals(new IdentityHashMap<>(same)));
    }
}
