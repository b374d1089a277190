/** Class, Enum, Record and System. */
public class Classes {
    interface Case { Object run() throws Exception; }

    static void show(String label, Case c) {
        try {
            System.out.println(label + ": " + c.run());
        } catch (Exception | AssertionError e) {
            System.out.println(label + " throws " + e);
        }
    }

    enum Suit { HEARTS { public String toString() { return "hearts"; } }, SPADES }

    record Point(int x, double y, String name) {}

    static void describe(Class<?> c) {
        System.out.println(c + " " + c.getSimpleName() + " " + c.getCanonicalName() + " " + c.getTypeName() + " " + c.getPackageName()
                + " " + c.getSuperclass() + " " + c.getComponentType());
        System.out.println(c.isPrimitive() + " " + c.isArray() + " " + c.isInterface() + " " + c.isAnnotation() + " " + c.isEnum()
                + " " + c.isRecord() + " " + c.isMemberClass() + " " + c.isLocalClass() + " " + c.isAnonymousClass());
    }

    public static void main(String[] args) {
        class Local {}
        for (Class<?> c : new Class<?>[] {int.class, void.class, String.class, int[][].class, Suit[].class, Runnable.class, Override.class, Suit.class, Suit.HEARTS.getClass(), Point.class, Local.class, new Object() {}.getClass()}) describe(c);
        show("valueOf", () -> Suit.valueOf("SPADES").ordinal());
        show("valueOf", () -> Suit.valueOf("JOKER"));
        show("valueOf", () -> Suit.valueOf(null));
        show("valueOf", () -> Enum.valueOf(Suit.class, "HEARTS"));
        show("compareTo", () -> Suit.HEARTS.compareTo(Suit.SPADES));
        show("getDeclaringClass", () -> Suit.HEARTS.getDeclaringClass());
        show("getEnumConstants", () -> Suit.class.getEnumConstants().length);
        show("getEnumConstants", () -> String.class.getEnumConstants());
        show("Point", () -> new Point(1, 2.5, "p"));
        show("Point", () -> new Point(1, 2.5, "p").hashCode());
        show("Point", () -> new Point(1, 2.5, "p").equals(new Point(1, 2.5, "p")));
        show("isInstance", () -> Number.class.isInstance(1));
        show("isAssignableFrom", () -> Number.class.isAssignableFrom(Object.class));
        show("isAssignableFrom", () -> Object[].class.isAssignableFrom(String[].class));
        show("cast", () -> String.class.cast(1));
        show("asSubclass", () -> Integer.class.asSubclass(Number.class));
        show("asSubclass", () -> Integer.class.asSubclass(String.class));
        show("getProperty", () -> System.getProperty("no.such.key", "fallback"));
        show("setProperty", () -> System.setProperty("k", "v") + System.getProperty("k") + System.clearProperty("k") + System.getProperty("k"));
        show("getProperty", () -> System.getProperty(""));
        show("getenv", () -> System.getenv("NO_SUCH_VARIABLE_IS_SET"));
        show("nanoTime", () -> System.nanoTime() <= System.nanoTime());
        show("currentTimeMillis", () -> System.currentTimeMillis() > 1_500_000_000_000L);
        show("identityHashCode", () -> System.identityHashCode(null));
        show("Object", () -> { Object o = new Object(); return o.toString().equals("java.lang.Object@" + Integer.toHexString(System.identityHashCode(o))); });
    }
}
