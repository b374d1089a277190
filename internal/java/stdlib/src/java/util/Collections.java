package java.util;

@SuppressWarnings({"unchecked", "rawtypes"})
public class Collections {
    public static final List EMPTY_LIST = new Copies.Empty<Object>();
    public static final Set EMPTY_SET = new ListedSet<Object>(EMPTY_LIST);
    public static final Map EMPTY_MAP = new ListedMap<Object, Object>(EMPTY_SET);

    private Collections() {}

    // Order

    public static <T extends Comparable<? super T>> void sort(List<T> list) { list.sort(null); }

    public static <T> void sort(List<T> list, Comparator<? super T> order) { list.sort(order); }

    public static <T> Comparator<T> reverseOrder() { return NaturalOrder.DESCENDING.typed(); }

    public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
        Comparator<Object> forward = NaturalOrder.orElse(order);
        return forward instanceof NaturalOrder ? (Comparator<T>) forward.reversed() : (a, b) -> forward.compare(b, a);
    }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return Collections.<Object>binarySearch(list, key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        Comparator<Object> comparator = NaturalOrder.orElse(order);
        int from = 0;
        for (int to = list.size(); from < to; ) {
            int middle = from + (to - from - 1) / 2, result = comparator.compare(list.get(middle), key);
            if (result == 0) return middle;
            if (result < 0) from = middle + 1; else to = middle;
        }
        return ~from;
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> items) { return (T) extreme(items, null, -1); }

    public static <T> T min(Collection<? extends T> items, Comparator<? super T> order) { return (T) extreme(items, order, -1); }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> items) { return (T) extreme(items, null, 1); }

    public static <T> T max(Collection<? extends T> items, Comparator<? super T> order) { return (T) extreme(items, order, 1); }

    /** The first of equals wins. */
    private static Object extreme(Collection<?> items, Comparator<?> order, long sign) {
        Comparator<Object> comparator = NaturalOrder.orElse(order);
        Iterator<?> i = items.iterator();
        Object best = i.next();
        while (i.hasNext()) {
            Object item = i.next();
            if (sign * comparator.compare(item, best) > 0) best = item;
        }
        return best;
    }

    // Rearranging

    /** Replaces the first elements of the list. */
    static void overwrite(List<?> list, Object[] items) {
        ListIterator<Object> i = ((List<Object>) list).listIterator();
        for (Object item : items) {
            i.next();
            i.set(item);
        }
    }

    public static void swap(List<?> list, int i, int j) {
        List<Object> items = (List<Object>) list;
        items.set(i, items.set(j, items.get(i)));
    }

    public static void reverse(List<?> list) {
        Object[] items = list.toArray();
        for (int i = 0, j = items.length - 1; i < j; i++, j--) exchange(items, i, j);
        if (items.length > 1) overwrite(list, items);
    }

    public static void shuffle(List<?> list) { shuffle(list, new Random()); }

    public static void shuffle(List<?> list, Random random) {
        Object[] items = list.toArray();
        for (int i = items.length - 1; i > 0; i--) exchange(items, i, random.nextInt(i + 1));
        if (items.length > 1) overwrite(list, items);
    }

    private static void exchange(Object[] items, int i, int j) {
        Object item = items[i];
        items[i] = items[j];
        items[j] = item;
    }

    public static void rotate(List<?> list, int distance) {
        Object[] items = list.toArray(), rotated = new Object[items.length];
        int shift = items.length == 0 ? 0 : Math.floorMod(distance, items.length);
        if (shift == 0) return;
        System.arraycopy(items, 0, rotated, shift, items.length - shift);
        System.arraycopy(items, items.length - shift, rotated, 0, shift);
        overwrite(list, rotated);
    }

    public static <T> void fill(List<? super T> list, T item) { overwrite(list, nCopies(list.size(), item).toArray()); }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
        overwrite(target, source.toArray());
    }

    public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
        boolean changed = false;
        for (ListIterator<T> i = list.listIterator(); i.hasNext(); ) {
            if (!Objects.equals(old, i.next())) continue;
            i.set(replacement);
            changed = true;
        }
        return changed;
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> target, T... items) {
        boolean changed = false;
        for (T item : items) changed |= target.add(item);
        return changed;
    }

    // Searching

    public static int frequency(Collection<?> items, Object wanted) {
        int count = 0;
        for (Object item : items) {
            if (Objects.equals(wanted, item)) count++;
        }
        return count;
    }

    public static boolean disjoint(Collection<?> a, Collection<?> b) {
        // A set answers contains quickly, and by its own notion of equality.
        boolean askFirst = a instanceof Set || !(b instanceof Set) && a.size() > b.size();
        Collection<?> asked = askFirst ? a : b, walked = askFirst ? b : a;
        for (Object item : walked) {
            if (asked.contains(item)) return false;
        }
        return true;
    }

    public static int indexOfSubList(List<?> list, List<?> part) {
        for (int i = 0; i + part.size() <= list.size(); i++) {
            if (part.equals(list.subList(i, i + part.size()))) return i;
        }
        return -1;
    }

    public static int lastIndexOfSubList(List<?> list, List<?> part) {
        for (int i = list.size() - part.size(); i >= 0; i--) {
            if (part.equals(list.subList(i, i + part.size()))) return i;
        }
        return -1;
    }

    // Constant collections

    public static final <T> List<T> emptyList() { return EMPTY_LIST; }

    public static final <T> Set<T> emptySet() { return EMPTY_SET; }

    public static final <K, V> Map<K, V> emptyMap() { return EMPTY_MAP; }

    public static <E> SortedSet<E> emptySortedSet() { return unmodifiableSortedSet(new TreeSet<E>()); }

    public static final <K, V> SortedMap<K, V> emptySortedMap() { return unmodifiableSortedMap(new TreeMap<K, V>()); }

    public static <T> Iterator<T> emptyIterator() { return EMPTY_LIST.iterator(); }

    public static <T> ListIterator<T> emptyListIterator() { return EMPTY_LIST.listIterator(); }

    public static <T> Enumeration<T> emptyEnumeration() { return enumeration(Collections.<T>emptyList()); }

    public static <T> List<T> singletonList(T item) { return new Copies.Single<T>(item); }

    public static <T> Set<T> singleton(T item) { return new ListedSet<T>(singletonList(item)); }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        Map.Entry<K, V> entry = new AbstractMap.SimpleImmutableEntry<K, V>(key, value);
        return new UnmodifiableMap<K, V>(new ListedMap<K, V>(singleton(entry)));
    }

    public static <T> List<T> nCopies(int count, T item) {
        if (count < 0) throw new IllegalArgumentException("List length = " + count);
        return new Copies<T>(count, item);
    }

    // Views

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> items) { return new UnmodifiableCollection<T>(items); }

    public static <T> List<T> unmodifiableList(List<? extends T> list) {
        if (list instanceof UnmodifiableList) return (List<T>) list;
        return list instanceof RandomAccess ? new UnmodifiableList.Indexed<T>(list) : new UnmodifiableList<T>(list);
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> set) { return new UnmodifiableSet<T>(set); }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> set) { return new UnmodifiableSet.Sorted<T>(set); }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> map) { return new UnmodifiableMap<K, V>((Map<K, V>) map); }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> map) {
        return new UnmodifiableMap.Sorted<K, V>((SortedMap<K, V>) map);
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> set) { return new UnmodifiableNavigableSet<T>(set); }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> map) {
        return new UnmodifiableNavigableMap<K, V>((NavigableMap<K, V>) map);
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
        return new SetFromMap<E>(map);
    }

    public static <T> Enumeration<T> enumeration(Collection<T> items) {
        Iterator<T> i = items.iterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() { return i.hasNext(); }

            public T nextElement() { return i.next(); }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> items) {
        ArrayList<T> list = new ArrayList<T>();
        while (items.hasMoreElements()) list.add(items.nextElement());
        return list;
    }

    // A program has one thread, so every collection is its own synchronized view.

    public static <T> Collection<T> synchronizedCollection(Collection<T> items) { return Objects.requireNonNull(items); }

    public static <T> List<T> synchronizedList(List<T> list) { return Objects.requireNonNull(list); }

    public static <T> Set<T> synchronizedSet(Set<T> set) { return Objects.requireNonNull(set); }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> map) { return Objects.requireNonNull(map); }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> set) { return Objects.requireNonNull(set); }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> map) { return Objects.requireNonNull(map); }
}
