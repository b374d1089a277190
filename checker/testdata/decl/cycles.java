class Self extends Self { } // ERROR cyclic-inheritance

class A extends B { } // ERROR cyclic-inheritance
class B extends C { }
class C extends A { }
class Below extends A { }

interface I extends J { } // ERROR cyclic-inheritance
interface J extends I { }

class Outer extends Outer.Inner { // ERROR cyclic-inheritance
    static class Inner { }
}

class Loop<T extends U, U extends T> { } // ERROR cyclic-inheritance

class Fine implements Comparable<Fine.Part> {
    static class Part extends Fine { }
    public int compareTo(Part other) { return 0; }
}
