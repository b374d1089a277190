package a.b // ERROR missing-semicolon
import a.; // ERROR syntax-error
import a.* as B; // ERROR syntax-error

class A extends { // ERROR syntax-error
    public public int x; // ERROR repeated-modifier
    run() { } // ERROR missing-result-type
    void f(int a, b) { // ERROR syntax-error
        a = ; // ERROR syntax-error
    }
    void g(int... a, int b) { } // ERROR bad-parameter-form
    var y = 1; // ERROR type-not-allowed
    System.out.println(1); // ERROR syntax-error
    int z = (1; // ERROR syntax-error
    int 3d; // ERROR syntax-error
}
void loose() { } // ERROR syntax-error
import a.C; // ERROR declaration-not-allowed
class record { } // ERROR reserved-word
class { } // ERROR syntax-error
interface I {
    int X; // ERROR syntax-error
    { } // ERROR declaration-not-allowed
}
record R(int a) {
    int b; // ERROR declaration-not-allowed
}
enum E extends A { } // ERROR syntax-error
enum F {
    ONE, TWO // ERROR syntax-error
    void f() { }
}
