package batak$;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Runs a program or a test, on a thread with a deep stack. The way to the entry uses no lambda, method handle or
 * regular expression, since the first of each costs a JVM many milliseconds.
 */
final class Launcher extends Thread {
  private static final long STACK_BYTES = 32L << 20;

  /** Gives the text of the value that a program ends with. */
  interface Printer {
    String show(Object value) throws IllegalAccessException;
  }

  private final String[] entry;
  private final Printer printer;
  private final String[] args;
  private Throwable failure;

  private Launcher(String[] entry, Printer printer, String[] args) {
    super(null, null, "main", STACK_BYTES);
    this.entry = entry;
    this.printer = printer;
    this.args = args;
  }

  /** Each entry holds a class, a static method of it, and how many parameters that has. The printer may be null. */
  static void launch(String[] entries, Printer printer, String[] args) throws Throwable {
    System.setOut(utf8(FileDescriptor.out));
    System.setErr(utf8(FileDescriptor.err));
    Integer test = Integer.getInteger("batak.test");
    Launcher program = new Launcher(entries[test == null ? 0 : test].split(" "), printer, args);
    program.start();
    program.join();
    System.out.flush();
    if (test != null) {
      String report = program.failure == null ? "" : trace(program.failure);
      Files.write(Paths.get(System.getProperty("batak.report")), report.getBytes(StandardCharsets.UTF_8));
      System.exit(0);
    }
    if (program.failure != null) {
      // Dying of an exception gives status 1, and unlike System.exit lets the other threads finish.
      Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> {});
      throw program.failure;
    }
  }

  private static PrintStream utf8(FileDescriptor stream) throws UnsupportedEncodingException {
    return new PrintStream(new BufferedOutputStream(new FileOutputStream(stream)), true, "UTF-8");
  }

  @Override
  public void run() {
    try {
      boolean isMain = !entry[2].equals("0");
      Class<?> owner = Class.forName(entry[0], false, Launcher.class.getClassLoader());
      Method method = isMain ? owner.getDeclaredMethod(entry[1], String[].class) : owner.getDeclaredMethod(entry[1]);
      method.setAccessible(true);
      Object result = isMain ? method.invoke(null, (Object) args) : method.invoke(null);
      if (printer != null && method.getReturnType() != void.class) System.out.print(printer.show(result).concat("\n"));
    } catch (InvocationTargetException wrapper) {
      failure = wrapper.getCause();
    } catch (Throwable thrown) {
      failure = thrown;
    }
    if (failure != null && System.getProperty("batak.test") == null) report(failure);
  }

  private void report(Throwable thrown) {
    if (getUncaughtExceptionHandler() != getThreadGroup() || getDefaultUncaughtExceptionHandler() != null) {
      getUncaughtExceptionHandler().uncaughtException(this, thrown);
    } else {
      System.err.print("Exception in thread \"" + getName() + "\" " + trace(thrown));
    }
  }

  private static String trace(Throwable thrown) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      trim(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
      thrown.printStackTrace(new PrintStream(text, true, "UTF-8"));
    } catch (Throwable second) {
      return Names.restore(thrown.getClass().getName() + " (printing it threw " + second.getClass().getName() + ")\n");
    }
    return Names.restore(new String(text.toByteArray(), StandardCharsets.UTF_8));
  }

  private static boolean inLibrary(StackTraceElement frame) {
    String name = frame.getClassName();
    return name.startsWith("java.") || name.startsWith("jdk.internal.") || name.startsWith("sun.");
  }

  /** Drops the frames that started the program, and gives renamed methods their names back. */
  private static void trim(Throwable thrown, Set<Throwable> seen) {
    if (thrown == null || !seen.add(thrown)) return;
    List<StackTraceElement> kept = new ArrayList<>();
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().equals(Launcher.class.getName())) {
        while (!kept.isEmpty() && inLibrary(kept.get(kept.size() - 1))) kept.remove(kept.size() - 1);
      } else if (frame.getMethodName().contains("$hidden")) {
        String name = frame.getMethodName().replaceAll("\\$hidden\\d+", "");
        kept.add(new StackTraceElement(frame.getClassName(), name, frame.getFileName(), frame.getLineNumber()));
      } else if (!frame.getClassName().startsWith("batak$.")) {
        kept.add(frame);
      }
    }
    thrown.setStackTrace(kept.toArray(new StackTraceElement[0]));
    trim(thrown.getCause(), seen);
    for (Throwable suppressed : thrown.getSuppressed()) trim(suppressed, seen);
  }
}
