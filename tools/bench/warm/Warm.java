import java.util.Arrays;
import javax.tools.ToolProvider;

/** Runs javac again and again in one JVM, and prints the nanoseconds of each run. Usage: Warm RUNS JAVAC-ARGUMENTS. */
public class Warm {
    public static void main(String[] args) {
        var javac = ToolProvider.getSystemJavaCompiler();
        for (int i = Integer.parseInt(args[0]); i > 0; i--) {
            long start = System.nanoTime();
            if (javac.run(null, System.err, System.err, Arrays.copyOfRange(args, 1, args.length)) != 0) {
                System.exit(1);
            }
            System.out.println(System.nanoTime() - start);
        }
    }
}
