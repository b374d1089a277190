class Main {
    public static void main(String[] args) {
        System.out.println(new Bag().limit() + " " + Pool.gauge().getAsInt() + " " + new Puppy().quiet());
    }
}
