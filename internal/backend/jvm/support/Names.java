package batak$;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the names that classes have on the JVM back into those that users wrote. */
public final class Names {
  private static final Map<String, String> moved = new HashMap<>();
  private static final Map<String, String> versioned = new HashMap<>();
  private static volatile Pattern movedPackage;

  private Names() {}

  /** Each row holds a package on the JVM, its name in getName(), and its name with the major. */
  static void install(String[] packages) {
    for (String line : packages) {
      String[] row = line.split(" ");
      if (!row[0].equals(row[1])) moved.put(row[0], row[1]);
      versioned.put(row[0], row[2]);
    }
  }

  /** Restores the names of the classes in a text. */
  public static String restore(String text) {
    if (text == null || moved.isEmpty()) return text;
    if (movedPackage == null) {
      String any = moved.keySet().stream()
          .sorted((a, b) -> b.length() - a.length()).map(Pattern::quote).collect(Collectors.joining("|"));
      movedPackage = Pattern.compile("(?:(?<=\\[L)|(?<![\\w.$\\]]))(" + any + ")\\.");
    }
    StringBuffer out = new StringBuffer();
    Matcher m = movedPackage.matcher(text);
    while (m.find()) m.appendReplacement(out, Matcher.quoteReplacement(moved.get(m.group(1)) + "."));
    String restored = m.appendTail(out).toString();
    if (!restored.contains(" cannot be cast to ")) return restored;
    // A major tells two classes apart better than their modules and loaders do.
    return restored.replaceAll("(cannot be cast to class \\S+) \\((?=.*\\[\\d+\\]).* loader .*\\)", "$1");
  }

  /** Returns the name of a class in a printed value, which always has its major. */
  static String inValue(Class<?> c) {
    if (c == Object.class) return "Object";
    if (c.isArray()) return inValue(c.getComponentType()) + "[]";
    if (c.isMemberClass()) return inValue(c.getDeclaringClass()) + "." + c.getSimpleName();
    String name = c.getName();
    int dot = Math.max(0, name.lastIndexOf('.'));
    String shown = versioned.get(name.substring(0, dot));
    return shown == null ? name : shown + name.substring(dot);
  }
}
