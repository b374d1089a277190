// A stack trace has a line for each call. Unlike java, the runtime shows none for a bridge method.
class Main {
    static class Failure extends RuntimeException { Failure(Throwable cause) { super("wrapped", cause); } }
    static class Ratio implements Comparable<Ratio> {
        final int value = 1 / Main.zero();
        public int compareTo(Ratio other) { return 0; }
    }
    static class Maker implements Comparable<String> {
        public int compareTo(String s) {
            return new Ratio().value;
        }
    }
    static int zero() { return 0; }
    static void work() {
        Comparable<String> maker = new Maker();
        try {
            maker
                .compareTo("");
        } catch (ArithmeticException e) {
            throw new Failure(e);
        } finally {
            System.out.println("cleaning up");
        }
    }

    public static void main(String[] args) {
        Runnable reference = Main::work;
        Runnable lambda = () -> reference.run();
        lambda.run();
    }
}
