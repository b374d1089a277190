import java.util.*;
import java.util.function.*;

public class Lists {
    static long seed = 1;

    static int pick(int bound) {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return (int) (seed >>> 33) % bound;
    }

    static String attempt(Supplier<Object> action) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException e) {
            return e.toString();
        }
    }

    static void show(Supplier<Object> action) { System.out.println(attempt(action)); }

    static Object change(Collection<Integer> c) {
        int x = pick(30);
        switch (pick(12)) {
            case 0: return c.remove(x);
            case 1: return c.removeIf(v -> v % 11 == x);
            case 2: return c.addAll(List.of(x, 3, x + 1));
            case 3: return c.removeAll(List.of(x, 7));
            case 4:
                for (Iterator<Integer> i = c.iterator(); i.hasNext(); ) if (i.next() % 7 == x % 7) i.remove();
                return c.contains(x);
            case 5:
                for (Integer v : c) if (v == x) c.remove(v);
                return c.size();
            case 6:
                for (Integer v : c) if (v == x) c.add(v + 1);
                return Arrays.toString(c.toArray(new Integer[3]));
            case 7: return c instanceof List<Integer> list ? changeList(list, x) : ((Queue<Integer>) c).poll();
            case 8: return c instanceof Deque<Integer> d ? d.offerFirst(x) + " " + d.removeLastOccurrence(3) + d.pollLast() : "";
            default: return c.add(x);
        }
    }

    static Object changeList(List<Integer> list, int x) {
        int at = pick(list.size() + 2);
        switch (pick(6)) {
            case 0: return list.remove(at);
            case 1: return list.set(at, x);
            case 2: list.add(at, x); return list.lastIndexOf(x);
            case 3: list.subList(at / 2, at).subList(0, at / 4).clear(); return list.hashCode();
            case 4: list.sort(Comparator.comparing(v -> v % 5)); return list.indexOf(x);
            default:
                ListIterator<Integer> i = list.listIterator(list.size());
                i.set(i.previous() + 1);
                i.add(x);
                return i.nextIndex();
        }
    }

    static void walk(String name, Collection<Integer> c) {
        for (int round = 0; round < 4; round++) {
            int hash = 0;
            for (int i = 0; i < 100; i++) hash = 31 * hash + (attempt(() -> change(c)) + c).hashCode();
            System.out.println(name + " " + hash + " " + c);
        }
    }

    static void refusals(List<Integer> list) {
        show(() -> list + " " + list.hashCode() + " " + list.equals(new LinkedList<>(list)));
        show(() -> list.get(7));
        show(() -> list.subList(0, 9));
        show(() -> list.indexOf(null));
        show(() -> list.remove((Object) 1));
        show(() -> list.removeIf(v -> false));
        show(() -> list.add(1));
        show(() -> { Collections.sort(list); return list; });
        show(() -> { list.clear(); return list; });
    }

    /** Its own methods share their names with helpers inside the library, and must not replace them. */
    static class Bag extends ArrayList<Integer> {
        boolean dropWhere(Collection<?> items, boolean contained) { throw new AssertionError(); }

        void checkUnchanged(int expected) { throw new AssertionError(); }
    }

    public static void main(String[] args) {
        walk("ArrayList", new ArrayList<>());
        walk("LinkedList", new LinkedList<>());
        walk("Bag", new Bag());
        walk("Stack", new Stack<>());
        walk("ArrayDeque", new ArrayDeque<>());
        walk("PriorityQueue", new PriorityQueue<>(List.of(9, 4, 7, 1, 8)));
        walk("ties", new PriorityQueue<>(Comparator.comparingInt(v -> v % 4)));
        walk("subList", new ArrayList<>(List.of(1, 2, 3)).subList(1, 2));
        for (List<Integer> list : List.<List<Integer>>of(List.of(), List.of(1), List.of(3, 1, 2), List.of(3, 1, 2).subList(1, 3),
                Arrays.asList(3, 1), Collections.emptyList(), Collections.singletonList(1), Collections.nCopies(2, 1),
                Collections.unmodifiableList(new ArrayList<>(List.of(2, 1))))) {
            refusals(list);
        }
        Vector<Integer> vector = new Vector<>(List.of(1, 2));
        show(() -> { vector.replaceAll(v -> -v); return vector; });
        show(() -> { vector.forEach(vector::removeElement); return vector; });
        show(() -> new Stack<String>().pop());
        show(() -> new ArrayDeque<String>().pop());
        show(() -> new Vector<>(List.of(1)).elementAt(4));
        show(() -> List.copyOf(Arrays.asList(1, null)));
        show(() -> List.of(new int[2]).size() + " " + List.of(new String[] {"a", "b"}));
        show(() -> Collections.max(new ArrayList<String>()));

        ArrayList<Integer> list = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
        Collections.shuffle(list, new Random(42));
        show(() -> list.clone() + " " + Collections.min(list) + " " + Collections.max(list, Collections.reverseOrder()));
        Collections.rotate(list, -3);
        Collections.reverse(list);
        Collections.swap(list, 0, 4);
        list.replaceAll(v -> v / 2);
        show(() -> list + " " + Collections.frequency(list, 2) + " " + Collections.indexOfSubList(list, list.subList(3, 5)));
        list.sort(null);
        show(() -> Collections.binarySearch(list, 3) + " " + Collections.binarySearch(list, 9) + " " + Collections.disjoint(list, Set.of(5)));
        show(() -> { list.forEach(list::add); return list; });

        SortedMap<String, Integer> map = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of("a", 1, "b", 2)));
        show(() -> map.entrySet() + " " + map.headMap("b").equals(Collections.singletonMap("a", 1)) + Collections.emptyMap() + Collections.singleton(1));
        show(() -> map.entrySet().iterator().next().setValue(3));
        show(() -> map.keySet().remove("z"));

        int[] numbers = {3, 1, 2};
        Arrays.parallelSort(numbers, 0, 2);
        show(() -> Arrays.toString(numbers));

        BitSet bits = new BitSet();
        bits.set(3, 130);
        bits.clear(6, 127);
        bits.flip(62, 65);
        bits.xor(BitSet.valueOf(new byte[] {9, -128}));
        show(() -> bits + " " + bits.length() + " " + bits.size() + " " + bits.cardinality() + " " + bits.hashCode() + bits.get(4, 64));
        show(() -> bits.nextClearBit(127) + " " + bits.previousSetBit(61) + " " + bits.previousClearBit(64) + Arrays.toString(bits.toByteArray()));
        show(() -> bits.get(-1));
    }
}
