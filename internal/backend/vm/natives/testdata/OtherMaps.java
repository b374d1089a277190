import java.io.*;
import java.util.*;
import java.util.concurrent.*;

public class OtherMaps {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (NullPointerException e) {
            System.out.println("null refused");
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    /** Changes the map at random, and returns a hash of its order along the way. */
    static int exercise(Map<Object, Object> map) {
        Random random = new Random(map.size());
        int hash = 0;
        for (int i = 0; i < 300; i++) {
            String key = Integer.toString(random.nextInt(400) * 7919, 36);
            switch (random.nextInt(12)) {
                case 0, 1 -> map.remove(key);
                case 2 -> map.merge(key, 1, (a, b) -> null);
                case 3 -> map.computeIfAbsent(key, k -> 2);
                case 4 -> map.putIfAbsent(key, 3);
                case 5 -> map.keySet().removeIf(k -> k.hashCode() % 41 == key.length());
                default -> map.put(key, i);
            }
            if (i % 13 == 0) hash = 31 * hash + map.toString().hashCode() + map.hashCode();
        }
        return hash;
    }

    public static void main(String[] args) throws IOException {
        Map<Object, Object> some = new TreeMap<>();
        for (int n = 0; n < 30; n++) {
            if (n % 4 == 0) {
                Hashtable<Object, Object> table = new Hashtable<>(n);
                show(() -> exercise(table) + " " + table.clone().toString().hashCode() + " " + Collections.list(table.keys()).hashCode() + " " + exercise(new Hashtable<>(some)));
                show(() -> exercise(new ConcurrentHashMap<>(some.size())) + " " + exercise(new ConcurrentHashMap<>(some)));
            }
            some.put("key" + 37 * n, n);
        }
        show(() -> exercise(new Hashtable<>()) + " " + exercise(new ConcurrentHashMap<>()) + " " + exercise(new Properties()));
        for (Map<Object, Object> map : List.<Map<Object, Object>>of(new Hashtable<>(some), new ConcurrentHashMap<>(some))) {
            show(() -> map.put("a", null));
            show(() -> map.get(null));
            show(() -> map.equals(some) + " " + some.equals(map) + " " + map.keySet().equals(some.keySet()) + " " + map.values().contains(3));
            show(() -> {
                for (Object key : map.keySet()) if (map.get(key).hashCode() > 2) map.remove(key);
                return map;
            });
        }
        NavigableMap<Object, Object> fixed = Collections.unmodifiableNavigableMap(new TreeMap<>(some));
        show(() -> fixed.floorEntry("key2") + " " + fixed.headMap("key111", true).descendingKeySet() + " " + fixed.navigableKeySet().higher("key9") + Collections.emptySortedMap());
        show(() -> fixed.descendingMap().pollFirstEntry());
        show(() -> fixed.navigableKeySet().tailSet("key5", false).pollLast());
        Set<String> keys = ConcurrentHashMap.newKeySet();
        show(() -> keys.addAll(List.of("b", "a")) + " " + keys.add("a") + " " + keys + " " + keys.removeAll(Set.of("a")) + " " + keys.size());

        CopyOnWriteArrayList<Integer> list = new CopyOnWriteArrayList<>(List.of(3, 1, 2));
        for (int n : list) list.add(10 * n);
        list.subList(0, 1).clear();
        Collections.sort(list);
        show(() -> list.addIfAbsent(1) + " " + list + " " + list.equals(new ArrayList<>(list)));
        show(() -> {
            list.iterator().remove();
            return list;
        });

        Properties defaults = new Properties(), settings = new Properties(defaults);
        defaults.setProperty("colour", "grey");
        settings.load(new StringReader("# note\n  a = 1\nb:two words \r\nc\nlong=x\\\n   y\\\\\nkey\\ 1 \\t\\u00e9\\\\n\n!no=1\nd==\n"));
        show(() -> settings + " " + settings.stringPropertyNames() + Collections.list(settings.propertyNames()) + settings.getProperty("colour") + settings.getProperty("z", "?"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        settings.store(bytes, "first\nsecond");
        show(() -> bytes.toString("ISO-8859-1").replaceAll("#\\w{3} \\w{3} \\d\\d \\d\\d:\\d\\d:\\d\\d \\S+ \\d{4}", "#date"));
        Properties again = new Properties();
        again.load(new ByteArrayInputStream(bytes.toByteArray()));
        show(() -> again.equals(settings));
        show(() -> {
            again.load(new StringReader("a=\\u12"));
            return again;
        });
    }
}
