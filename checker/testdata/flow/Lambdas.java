import java.util.function.Supplier;

class Lambdas {
    void missingValue(boolean b) {
        Supplier<Integer> s = () -> { // ERROR
            if (b) return 1;
        };
    }
}
