class Main {
    interface Shape { double area(); }
    static abstract class Figure implements Shape { abstract int sides(); }
    static class Square extends Figure {
        double side = 2;
        public double area() { return side * side; }
        int sides() { return 4; }
    }
    static class Circle extends Figure {
        double radius = 1.5;
        public double area() { return 3.14 * radius * radius; }
        int sides() { return 0; }
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 32;
        Figure[] figures = {new Square(), new Circle(), new Circle(), new Square()};
        double sum = 0;
        for (int i = 0, n = 200_000 * rounds; i < n; i++) {
            Shape shape = figures[i & 3];
            sum += shape.area() + figures[(i >> 1) & 3].sides();
        }
        System.out.println(sum);
    }
}
