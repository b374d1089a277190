import java.util.Optional;

// A lambda's number follows the text, inner ones first, and not the order in which they run.
class Main {
    static Runnable shared = () -> show();
    Runnable own = () -> show();

    static void neverCalled() {
        Runnable unused = () -> { };
    }

    static void show() {
        for (StackTraceElement e : new Throwable().getStackTrace()) {
            if (e.getClassName().equals("Main")) System.out.print(" " + e.getMethodName() + ":" + e.getLineNumber());
        }
        System.out.println();
    }

    public static void main(String[] args) {
        Runnable outer = () -> {
            Runnable inner = () -> show();
            inner.run();
        };
        outer.run();
        shared.run();
        new Main().own.run();
        Runnable reference = Main::show;
        reference.run();
        Optional.of(1).ifPresent(x -> show());
    }
}
