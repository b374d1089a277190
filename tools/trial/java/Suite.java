import java.io.*;
import java.util.concurrent.*;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.*;
import org.junit.platform.launcher.core.*;

/**
 * Runs test classes in turn. Its arguments after the first are the milliseconds for all of them, and for each.
 * It reports "CLASS TEST" with each outcome, and then "CLASS" as done or slow. A slow class ends the JVM, since nothing
 * else stops it for sure.
 */
public class Suite {
    public static void main(String[] args) throws Exception {
        long end = System.currentTimeMillis() + Long.parseLong(args[1]);
        var names = new BufferedReader(new InputStreamReader(System.in, "UTF-8")).lines().toList();
        var out = new PrintWriter(args[0], "UTF-8");
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(System.out);
        Launcher launcher = LauncherFactory.create();
        run(launcher, "Suite"); // so that loading JUnit is not held against the first class
        ExecutorService thread = Executors.newSingleThreadExecutor();
        for (String name : names) {
            if (System.currentTimeMillis() > end) {
                break;
            }
            try {
                out.print(thread.submit(() -> run(launcher, name)).get(Long.parseLong(args[2]), TimeUnit.MILLISECONDS));
            } catch (ExecutionException e) {
                out.println(name + " (loading)\tfailed " + e.getCause().getClass().getName());
            } catch (TimeoutException e) {
                out.println(name + "\tslow");
                break;
            }
            out.println(name + "\tdone");
        }
        out.close();
        Runtime.getRuntime().halt(0);
    }

    private static StringBuffer run(Launcher launcher, String name) {
        var lines = new StringBuffer();
        var request = LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectClass(name)).build();
        launcher.execute(request, new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                String outcome = switch (result.getStatus()) {
                    case SUCCESSFUL -> "passed";
                    case ABORTED -> "aborted";
                    case FAILED -> "failed " + result.getThrowable().map(e -> e.getClass().getName()).orElse("");
                };
                if (test.isTest() || !outcome.equals("passed")) {
                    lines.append(name + " " + test.getUniqueId().replaceAll("\\s", " ") + "\t" + outcome + "\n");
                }
            }
        });
        return lines;
    }
}
