sealed interface Shape permits Circle, Square, Open, Loose, Kind { }
record Circle() implements Shape { }
final class Square implements Shape { }
non-sealed class Open implements Shape { }
enum Kind implements Shape { A { } }
class Further extends Open { }
class Loose implements Shape { } // ERROR sealed-hierarchy
final class Stranger implements Shape { } // ERROR sealed-hierarchy

sealed class Childless { } // ERROR sealed-hierarchy
sealed class Wrong permits Square { } // ERROR sealed-hierarchy
non-sealed class Orphan { } // ERROR sealed-hierarchy

sealed interface Tree {
    record Leaf() implements Tree { }
    record Fork(Tree left, Tree right) implements Tree { }
}
