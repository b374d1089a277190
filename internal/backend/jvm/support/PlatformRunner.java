package batak$;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs tests on the engines of the JUnit Platform, which is JUnit 5 and 6. */
public final class PlatformRunner implements TestExecutionListener, PostDiscoveryFilter {
  private static final Pattern RUN = Pattern.compile(":#(\\d+)\\]");

  private final Events events;
  private TestPlan plan;

  private PlatformRunner(Events events) {
    this.events = events;
  }

  public static void main(String[] args) throws IOException {
    Events events = new Events(args[0]);
    PlatformRunner runner = new PlatformRunner(events);
    try {
      LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request().filters(runner);
      for (String name : events.classes) request.selectors(DiscoverySelectors.selectClass(name));
      LauncherFactory.create().execute(request.build(), new TestExecutionListener[] {runner});
    } catch (Throwable thrown) {
      events.send("failed", "JUnit", "", Events.trace(thrown));
    }
    events.finish();
  }

  @Override
  public FilterResult apply(TestDescriptor node) {
    TestSource source = node.getSource().orElse(null);
    if (!node.getChildren().isEmpty() || !node.isTest() && !(source instanceof MethodSource)) return FilterResult.includedIf(true);
    String owner = null;
    for (TestDescriptor at = node; at != null && owner == null; at = at.getParent().orElse(null)) owner = classOf(at.getSource());
    return FilterResult.includedIf(events.picks(owner == null ? "JUnit" : owner, method(TestIdentifier.from(node))));
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    this.plan = plan;
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    send(node.isTest() ? "started" : "entered", node, "");
  }

  @Override
  public void executionSkipped(TestIdentifier node, String reason) {
    if (node.isTest() || plan.getChildren(node).isEmpty()) send("skipped", node, reason == null ? "" : reason);
    for (TestIdentifier child : plan.getChildren(node)) executionSkipped(child, reason);
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    Throwable thrown = result.getThrowable().orElse(null);
    if (result.getStatus() == TestExecutionResult.Status.FAILED) {
      send("failed", node, Events.trace(thrown));
    } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      executionSkipped(node, thrown == null ? null : thrown.getMessage());
    } else if (node.isTest()) {
      send("passed", node, "");
    }
  }

  private void send(String kind, TestIdentifier node, String text) {
    String owner = null;
    for (TestIdentifier at = node; at != null && owner == null; at = plan.getParent(at).orElse(null)) owner = classOf(at.getSource());
    events.send(kind, owner == null ? "JUnit" : owner, method(node), text);
  }

  private static String classOf(Optional<TestSource> known) {
    TestSource source = known.orElse(null);
    if (source instanceof MethodSource) return ((MethodSource) source).getClassName();
    return source instanceof ClassSource ? ((ClassSource) source).getClassName() : null;
  }

  /** Returns the name of a test within its class, with the number of each run: "adds[2]". A class has none. */
  private static String method(TestIdentifier node) {
    TestSource source = node.getSource().orElse(null);
    if (!(source instanceof MethodSource)) return node.isTest() ? node.getDisplayName() : "";
    if (node.getUniqueId().startsWith("[engine:junit-vintage]")) return node.getDisplayName();
    StringBuilder name = new StringBuilder(((MethodSource) source).getMethodName());
    for (Matcher run = RUN.matcher(node.getUniqueId()); run.find(); ) name.append('[').append(run.group(1)).append(']');
    return name.toString();
  }
}
