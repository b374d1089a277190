import java.util.*;

interface Named { String name(); }
interface Titled { default String name() { return "title"; } }
interface Labelled { default String name() { return "label"; } }
interface Numbered { int name(); }
interface Retitled extends Titled { default String name() { return "new"; } }
interface Untitled extends Titled { String name(); }

class Empty implements Named { } // ERROR unimplemented-method
class BelowEmpty extends Empty { }
class Overload implements Named { public String name(int i) { return ""; } } // ERROR unimplemented-method
class Own { abstract void run(); } // ERROR unimplemented-method
class Again implements Untitled { } // ERROR unimplemented-method
class Two implements Titled, Labelled { } // ERROR inherited-conflict
abstract class Mixed implements Titled, Named { } // ERROR inherited-conflict
interface Joined extends Titled, Labelled { } // ERROR inherited-conflict
interface Results extends Named, Numbered { } // ERROR inherited-conflict

class Shy { String name() { return ""; } }
class Exposed extends Shy implements Named { } // ERROR bad-override
class Bold { public String name() { return ""; } }
class Wrong extends Bold implements Numbered { } // ERROR bad-override
class ClassWins extends Bold implements Titled, Labelled, Named { }
class Nearest implements Titled, Retitled { }
abstract class Half { public abstract String name(); }
abstract class AbstractWins extends Half implements Titled, Labelled { }
class NotByDefault extends Half implements Titled { } // ERROR unimplemented-method

class Order implements Comparator<String> { public int compare(String a, String b) { return 0; } }
class RawOrder implements Comparable { public int compareTo(Object o) { return 0; } }
class Typo implements Comparable<Typo> { public int compareTo(Tpyo o) { return 0; } } // ERROR unknown-class

interface Words { void add(Iterator<String> words); }
interface Counts { void add(Iterator<Integer> counts); }
interface Clash extends Words, Counts { } // ERROR erasure-clash

enum Bare implements Runnable { A } // ERROR unimplemented-method
enum Partial {
    A { int rank() { return 1; } },
    B; // ERROR unimplemented-method
    abstract int rank();
}
enum Values {
    A;
    static Values[] values() { return null; } // ERROR duplicate-declaration
}

public
class // ERROR unimplemented-method
abstracts implements Runnable { }
