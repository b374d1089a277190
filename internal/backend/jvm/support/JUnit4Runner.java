package batak$;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.Test;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.RunWith;
import org.junit.runner.Runner;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.manipulation.NoTestsRemainException;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** Runs tests on JUnit 4, where there is no JUnit Platform. */
public final class JUnit4Runner extends RunListener {
  private final Events events;
  /** The traces of each test that is under way. One test may fail more than once, as in its body and in an After. */
  private final Map<Description, String> running = new ConcurrentHashMap<>();

  private JUnit4Runner(Events events) {
    this.events = events;
  }

  public static void main(String[] args) throws IOException {
    Events events = new Events(args[0]);
    for (String name : events.classes) {
      try {
        events.send("entered", name, "", "");
        Class<?> c = Class.forName(name, false, JUnit4Runner.class.getClassLoader());
        if (hasTests(c)) new JUnit4Runner(events).run(c);
      } catch (Throwable thrown) {
        events.send("failed", name, "", Events.trace(thrown));
      }
    }
    events.finish();
  }

  private static boolean hasTests(Class<?> c) {
    if (c.isAnnotationPresent(RunWith.class)) return true;
    boolean isTestCase = junit.framework.TestCase.class.isAssignableFrom(c);
    for (Class<?> at = c; at != null; at = at.getSuperclass()) {
      for (Method m : at.getDeclaredMethods()) {
        if (m.isAnnotationPresent(Test.class) || isTestCase && m.getName().startsWith("test")) return true;
        if (m.getName().equals("suite") && junit.framework.Test.class.isAssignableFrom(m.getReturnType())) return true;
      }
    }
    return false;
  }

  private void run(Class<?> c) {
    Runner runner = Request.aClass(c).getRunner();
    Picked picked = new Picked();
    if (!picked.shouldRun(runner.getDescription())) return;
    try {
      picked.apply(runner);
    } catch (NoTestsRemainException none) {
      return;
    }
    JUnitCore core = new JUnitCore();
    core.addListener(this);
    core.run(runner);
  }

  private final class Picked extends Filter {
    private final Map<Description, Boolean> known = new ConcurrentHashMap<>(); // so that each is counted once

    @Override
    public boolean shouldRun(Description node) {
      if (node.isTest()) return known.computeIfAbsent(node, test -> events.picks(test.getClassName(), method(test)));
      boolean any = false;
      for (Description child : node.getChildren()) any |= shouldRun(child);
      return any;
    }

    @Override
    public String describe() {
      return "the filter";
    }
  }

  @Override
  public void testStarted(Description test) {
    running.put(test, "");
    send("started", test, "");
  }

  @Override
  public void testFailure(Failure failure) {
    String trace = Events.trace(failure.getException());
    if (running.computeIfPresent(failure.getDescription(), (test, earlier) -> earlier + trace) == null) {
      send("failed", failure.getDescription(), trace);
    }
  }

  @Override
  public void testAssumptionFailure(Failure failure) {
    if (running.remove(failure.getDescription(), "") || !running.containsKey(failure.getDescription())) {
      send("skipped", failure.getDescription(), failure.getMessage() == null ? "" : failure.getMessage());
    }
  }

  @Override
  public void testIgnored(Description test) {
    send("skipped", test, "");
  }

  @Override
  public void testFinished(Description test) {
    String traces = running.remove(test);
    if (traces != null) send(traces.isEmpty() ? "passed" : "failed", test, traces);
  }

  private void send(String kind, Description node, String text) {
    events.send(kind, node.getClassName(), method(node), text);
  }

  private static String method(Description node) {
    return node.getMethodName() == null ? "" : node.getMethodName();
  }
}
