package org.example.shapes;

public sealed interface Shape permits Shape.Square, Shape.Strip, Shape.Free {
    int area();
    default String label() { return "area " + area(); }
    static Shape unit() { return new Square(1); }

    record Square(int side) implements Shape {
        public Square {
            if (side < 0) throw new IllegalArgumentException("side " + side);
        }
        @Override public int area() { return side * side; }
    }

    record Strip(int... widths) implements Shape {
        @Override public int area() { return widths.length; }
    }

    non-sealed interface Free extends Shape {}
}
