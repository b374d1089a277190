import java.util.*;

enum Colour { RED }
class A extends Runnable { } // ERROR bad-supertype
class B implements Object { } // ERROR bad-supertype
interface C extends Object { } // ERROR bad-supertype
class D extends String { } // ERROR bad-supertype
class E extends Colour { } // ERROR bad-supertype
class F<T> extends T { } // ERROR bad-supertype
abstract class G implements Iterator<?> { } // ERROR bad-supertype
interface H extends Runnable, Runnable { } // ERROR bad-supertype
class I<T> extends Exception { } // ERROR bad-supertype
class J<T> { class K extends Error { } static class Fine extends Error { } } // ERROR bad-supertype
abstract class L extends Record { } // ERROR bad-supertype
class M<T extends Runnable & Number> { } // ERROR bad-supertype
class N<T, U extends T & Runnable> { } // ERROR bad-supertype
class O<T extends int[]> { } // ERROR bad-supertype

interface Source<T> { }
class Words implements Source<String> { }
class P extends Words implements Source<Integer> { } // ERROR inherited-conflict
class Q extends Words implements Source<String> { }
class R<T extends Words & Source<Integer>> { } // ERROR inherited-conflict
