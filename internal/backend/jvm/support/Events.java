package batak$;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What the runners of JUnit share: the request that the tool wrote, and the way back to it (events.go). */
final class Events {
  final List<String> classes;
  private final String marker;
  private final String prefix;
  private final String filter;
  private final PrintStream out;

  /** The file has a line each for the marker, the prefix that names go without and the filter, and then the classes. */
  Events(String request) throws IOException {
    List<String> lines = Files.readAllLines(Paths.get(request), StandardCharsets.UTF_8);
    marker = lines.get(0);
    prefix = lines.get(1);
    filter = new String(Base64.getDecoder().decode(lines.get(2)), StandardCharsets.UTF_8);
    classes = lines.subList(3, lines.size());
    out = new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), true, "UTF-8") {
      @Override
      public void close() {
        flush(); // a test must not cut off the events
      }
    };
    System.setOut(out);
    System.setErr(out);
  }

  /** Returns the name of a test, or of its class if the method is empty. */
  private String name(String owner, String method) {
    String shown = (owner.startsWith(prefix) ? owner.substring(prefix.length()) : owner).replace('$', '.');
    return method.isEmpty() ? shown : shown + "." + method;
  }

  /** The runs of a method may not be known before it starts, so the name of one picks them all. */
  boolean picks(String owner, String method) {
    String name = name(owner, method);
    int run = filter.indexOf('[');
    if (name.contains(filter) || (owner + "." + method).contains(filter)) return true;
    if (run > 0 && !name.contains("[") && name.endsWith(filter.substring(0, run))) return true;
    send("filtered", owner, method, "");
    return false;
  }

  void send(String kind, String owner, String method, String text) {
    StringBuilder line = new StringBuilder(marker).append(kind);
    for (String field : new String[] {name(owner, method), owner, method, text}) {
      line.append(' ').append(Base64.getEncoder().encodeToString(field.getBytes(StandardCharsets.UTF_8)));
    }
    out.print(line.append('\n').toString());
  }

  /** Ends the JVM, whatever threads the tests have left. */
  void finish() {
    send("finished", "", "", "");
    System.exit(0);
  }

  static String trace(Throwable thrown) {
    if (thrown == null) return "JUnit gave no reason\n";
    try {
      trim(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
      StringWriter text = new StringWriter();
      thrown.printStackTrace(new PrintWriter(text));
      return text.toString();
    } catch (Throwable second) {
      return thrown.getClass().getName() + " (printing it threw " + second.getClass().getName() + ")\n";
    }
  }

  private static boolean isIn(StackTraceElement frame, String... packages) {
    for (String each : packages) {
      if (frame.getClassName().startsWith(each)) return true;
    }
    return false;
  }

  /** Drops JUnit's frames, and those of the JDK through which it called the test. */
  private static void trim(Throwable thrown, Set<Throwable> seen) {
    if (thrown == null || !seen.add(thrown)) return;
    List<StackTraceElement> kept = new ArrayList<>();
    int end = 0;
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (isIn(frame, "org.junit.", "junit.framework.", "batak$.")) continue;
      kept.add(frame);
      if (!isIn(frame, "java.", "jdk.internal.", "sun.")) end = kept.size();
    }
    thrown.setStackTrace(kept.subList(0, end).toArray(new StackTraceElement[0]));
    trim(thrown.getCause(), seen);
    for (Throwable suppressed : thrown.getSuppressed()) trim(suppressed, seen);
  }
}
