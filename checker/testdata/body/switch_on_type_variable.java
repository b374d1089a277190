import java.util.*;

class Case1 { <T extends String> void f(T l) { switch (l) { case "a": } } } // ERROR
class Case2 { enum E {A} <T extends E> void f(T l) { switch (l) { case A: } } } // ERROR
class Case3 { void f(List<? extends String> l) { switch (l.get(0)) { case "": } } } // ERROR
class Case4 { enum E {A} void f(List<? extends E> l) { switch (l.get(0)) { case A: } } } // ERROR
