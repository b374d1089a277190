package batak$;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.security.CodeSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;

/** Prints a value as the expression that would build it, nested to any depth. */
final class Values implements Launcher.Printer {
  /** An instance, an array or a collection that is partly printed. */
  private static final class Open {
    final Object value;
    final ListIterator<Object> parts;
    final char closing;

    Open(Object value, ListIterator<Object> parts, char closing) {
      this.value = value;
      this.parts = parts;
      this.closing = closing;
    }
  }

  private final StringBuilder out = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<Object> onPath = Collections.newSetFromMap(new IdentityHashMap<>());

  @Override
  public String show(Object value) throws IllegalAccessException {
    begin(value);
    while (!open.isEmpty()) step();
    return out.toString();
  }

  private void step() throws IllegalAccessException {
    Open top = open.peek();
    if (top.parts.hasNext()) {
      if (top.parts.hasPrevious()) out.append(", ");
      begin(top.parts.next());
    } else {
      out.append(top.closing);
      onPath.remove(open.pop().value);
    }
  }

  private void begin(Object value) throws IllegalAccessException {
    String atom = onPath.contains(value) ? "..." : atom(value);
    if (atom != null) {
      out.append(atom);
      return;
    }
    List<Object> parts = new ArrayList<>();
    Class<?> c = value.getClass();
    if (c.isArray()) {
      out.append('{');
      for (int i = 0; i < Array.getLength(value); i++) parts.add(Array.get(value, i));
    } else if (inLibrary(c)) {
      out.append(addContents(value, parts)).append('(');
    } else {
      out.append("new ").append(Names.inValue(c)).append('(');
      addFields(value, c, parts);
    }
    onPath.add(value);
    open.push(new Open(value, parts.listIterator(), c.isArray() ? '}' : ')'));
  }

  private static boolean inLibrary(Class<?> c) {
    CodeSource source = c.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() != null && source.getLocation().getProtocol().equals("jrt");
  }

  /** Shows an object of the JDK by what its methods tell, and returns what is called on those parts. */
  private static String addContents(Object value, List<Object> parts) {
    if (value instanceof Map) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) Collections.addAll(parts, entry.getKey(), entry.getValue());
      return "java.util.Map.of";
    }
    if (value instanceof Collection) {
      parts.addAll((Collection<?>) value);
      return value instanceof Set ? "java.util.Set.of" : "java.util.List.of";
    }
    String text = value.toString();
    if (text != null && !text.startsWith(value.getClass().getName() + "@")) parts.add(text);
    return "new " + Names.inValue(value.getClass());
  }

  private static void addFields(Object value, Class<?> c, List<Object> parts) throws IllegalAccessException {
    if (inLibrary(c)) return;
    addFields(value, c.getSuperclass(), parts);
    for (Field field : c.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) continue;
      field.setAccessible(true);
      parts.add(field.get(value));
    }
  }

  /** Returns the text of a value that is not shown by its parts, or null. */
  private static String atom(Object value) {
    if (value instanceof String) return quote((String) value, '"');
    if (value instanceof Character) return quote(value.toString(), '\'');
    if (value instanceof Class) return Names.inValue((Class<?>) value) + ".class";
    if (value instanceof Enum) return Names.inValue(((Enum<?>) value).getDeclaringClass()) + "." + ((Enum<?>) value).name();
    if (value instanceof Long) return value + "L";
    if (value instanceof Float) return floating((Float) value, "Float", value + "f");
    if (value instanceof Double) return floating((Double) value, "Double", value.toString());
    boolean plain = value instanceof Boolean || value instanceof Byte || value instanceof Short || value instanceof Integer;
    return plain || value == null ? String.valueOf(value) : null;
  }

  private static String floating(double value, String box, String finite) {
    if (Double.isFinite(value)) return finite;
    return box + (Double.isNaN(value) ? ".NaN" : value > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
  }

  private static String quote(String text, char quote) {
    StringBuilder b = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      int control = "\b\t\n\f\r".indexOf(c);
      if (control >= 0) b.append('\\').append("btnfr".charAt(control));
      else if (c == quote || c == '\\') b.append('\\').append((char) c);
      else if (isPrintable(c)) b.appendCodePoint(c);
      else for (char unit : Character.toChars(c)) b.append(String.format("\\u%04x", (int) unit));
    }
    return b.append(quote).toString();
  }

  private static boolean isPrintable(int c) {
    switch (Character.getType(c)) {
      case Character.CONTROL:
      case Character.FORMAT:
      case Character.SURROGATE:
      case Character.PRIVATE_USE:
      case Character.UNASSIGNED:
      case Character.LINE_SEPARATOR:
      case Character.PARAGRAPH_SEPARATOR:
      case Character.SPACE_SEPARATOR:
        return c == ' ';
      default:
        return true;
    }
  }
}
