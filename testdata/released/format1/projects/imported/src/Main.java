import org.example.tally.Tally;

class Main {
    public static void main(String[] args) {
        Tally<String> tally = new Tally<>();
        for (String word : "b a b".split(" ")) tally.add(word);
        System.out.println(Tally.NAME + " " + tally.first(Tally.Order.DOWN));
    }
}
