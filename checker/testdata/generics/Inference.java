class Inference {
    interface Fold<T, A, R> { }
    static class Flow<T> {
        static <T> Flow<T> of(T t) { return null; }
        <R> Flow<R> map(Function<? super T, ? extends R> f) { return null; }
        <R> Flow<R> flatMap(Function<? super T, ? extends Flow<? extends R>> f) { return null; }
        <R, A> R fold(Fold<? super T, A, R> fold) { return null; }
    }
    static <T> Fold<T, ?, List<T>> toList() { return null; }
    static <T, C extends Collection<T>> Fold<T, ?, C> into(Supplier<C> s) { return null; }
    static <T, K, A, D> Fold<T, ?, Map<K, D>> group(Function<? super T, ? extends K> f, Fold<? super T, A, D> d) { return null; }
    static <T, U, A, R> Fold<T, ?, R> mapping(Function<? super T, ? extends U> f, Fold<? super U, A, R> d) { return null; }
    static <T> T id(T t) { return t; }
    static <T> T any() { return null; }
    static <T> T pick(T a, T b) { return a; }
    static <T> void both(List<T> a, List<T> b) { }
    static <T> void copy(List<? super T> to, List<? extends T> from) { }
    static <T> List<? extends T> view(T t) { return null; }
    static <T> List<? super T> sink(T t) { return null; }
    static <T> T first(List<T> list) { return null; }
    static <T> T[] array(T[] a) { return a; }
    static <T extends Comparable<T>> T max(T a, T b) { return a; }
    static <E extends Enum<E>> E constant(Class<E> c) { return null; }
    static <E extends Enum<E>> List<E> none() { return null; }
    static <T extends Number> T number() { return null; }
    static <A extends List<B>, B extends List<A>> void mutual() { }
    static <X extends Throwable> void sneak(Throwable t) throws X { }
    static <T, U extends T> T widen(U u) { return u; }
    enum Side { LEFT }

    void folds(Flow<String> words) {
        List<String> a = words.fold(toList());
        List<Object> b = words.fold(toList());
        Set<String> c = words.fold(into(TreeSet::new));
        Map<Integer, List<Character>> d = words.fold(group(String::length, mapping(w -> w.charAt(0), toList())));
        words.fold(group(w -> w.length(), toList())).get(1).get(0).length();
        Flow<Number> e = words.flatMap(w -> Flow.of(w.length())).map(n -> n + 1);
        List<Integer> f = words.fold(toList()); // ERROR
    }

    void wildcards(List<?> unknown, List<? extends Number> numbers, List<? super Integer> sink, List<List<?>> lists) {
        both(unknown, unknown); // ERROR
        copy(sink, List.of(1));
        copy(sink, sink); // ERROR
        copy(new ArrayList<Object>(), numbers);
        copy(sink, numbers); // ERROR
        Number n = first(numbers);
        first(id(numbers)).intValue();
        first(view("")).length();
        Object o = first(sink(1));
        first(first(lists));
        List<? extends CharSequence> v = id(view(""));
        List<String> w = view(""); // ERROR
        copy(sink(1), view(2));
        var kept = id(numbers);
        kept = new ArrayList<Integer>();
        unknown.add(first(unknown)); // ERROR
    }

    void bounds(List raw, Class rawClass, Class<? extends Side> side) {
        long a = id(1);
        int b = any();
        Long c = id(1); // ERROR
        int d = max(1, 2);
        max(1, 2L); // ERROR
        Comparable<?> e = pick(1, "");
        pick(1, 2.0).intValue();
        List<? extends Number> f = pick(new ArrayList<Integer>(), new LinkedList<Double>());
        List<String> g = id(raw);
        String h = first(raw); // ERROR
        Enum<?> i = constant(rawClass);
        Side j = constant(Side.class);
        none().size();
        String k = number(); // ERROR
        Runnable l = number();
        mutual();
        sneak(new Exception());
        Number m = widen(1);
        array(new int[0]); // ERROR
        pick(new int[0], new int[0])[0]++;
        List<List<? extends Number>> n = List.of(List.of(1), List.of(2.0));
        Map<String, List<Integer>> o = new Map<>(Map.of("", new ArrayList<>()));
    }

    void orders(List<String> words) {
        words.sort(Order.by(String::length).then(Order.natural()).then(w -> w.charAt(0)));
        words.sort(Order.reverse(Order.by(w -> w.length())));
        Order.top(words).length();
        Order.top(new ArrayList<>(words)).length();
        Order.top(new ArrayList<Object>()); // ERROR
        Set<int[]> set = new TreeSet<>(Order.by(p -> p[0]));
        Function<? super Integer, ?> f = (Number n) -> n;
    }
}

// The few library types that the cases need.
interface Supplier<T> { T get(); }
interface Function<T, R> { R apply(T t); }
interface Collection<E> { boolean add(E e); int size(); }
interface Set<E> extends Collection<E> { }
interface List<E> extends Collection<E> {
    E get(int i);
    void sort(Order<? super E> order);
    static <E> List<E> of(E e) { return null; }
    static <E> List<E> of(E... es) { return null; }
}
abstract class Bag<E> {
    public boolean add(E e) { return true; }
    public int size() { return 0; }
    public E get(int i) { return null; }
    public void sort(Order<? super E> order) { }
}
class ArrayList<E> extends Bag<E> implements List<E> {
    ArrayList() { }
    ArrayList(Collection<? extends E> from) { }
}
class LinkedList<E> extends Bag<E> implements List<E> { }
class TreeSet<E> extends Bag<E> implements Set<E> {
    TreeSet() { }
    TreeSet(Order<? super E> order) { }
}
class Map<K, V> {
    Map(Map<? extends K, ? extends V> from) { }
    V get(K key) { return null; }
    static <K, V> Map<K, V> of(K key, V value) { return null; }
    static <K, V> Map<K, V> all(Map<? extends K, ? extends V>... parts) { return null; }
}
interface Order<T> {
    int compare(T a, T b);
    default Order<T> then(Order<? super T> next) { return null; }
    default <U extends Comparable<? super U>> Order<T> then(Function<? super T, ? extends U> key) { return null; }
    static <T, U extends Comparable<? super U>> Order<T> by(Function<? super T, ? extends U> key) { return null; }
    static <T extends Comparable<? super T>> Order<T> natural() { return null; }
    static <T> Order<T> reverse(Order<T> order) { return null; }
    static <T extends Object & Comparable<? super T>> T top(Collection<? extends T> all) { return null; }
}
