import org.example.shapes.*;

@Drawn(unit = Unit.KILOMETRE)
class Main {
    @Drawn.Draft
    public static void main(String[] args) throws Shelf.Empty {
        Shelf<Shape> shelf = new Shelf<>(Shape.unit(), new Shape.Square(3), new Shape.Strip(1, 2));
        for (Shape shape : shelf) System.out.println(shape.label());
        int most = shelf.most(Shape::area);
        System.out.println(most + " " + shelf.new Slot().first());
        for (Unit unit : Unit.values()) System.out.println(unit + " " + unit.metres + " " + unit.symbol());
        switch (12) {
            case Limits.SIDES -> System.out.println(Limits.TITLE);
            default -> System.out.println("no constant");
        }
        System.out.println(Limits.LEAST + " " + Limits.TINY + " " + Limits.NONE + " " + Limits.THIRD + " " + Limits.MASK);
    }
}
