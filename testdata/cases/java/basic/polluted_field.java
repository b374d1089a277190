public class Main {
    static class Cell<T> { T value; }

    public static void main(String[] args) {
        Cell<String> cell = new Cell<>();
        ((Cell) cell).value = 1;
        cell.value += "!";
        System.out.println(cell.value);
    }
}
