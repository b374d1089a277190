package batak$;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeMap;

/**
 * Maps the names that a relocated jar makes at run time to those on the JVM. Each such jar gets a copy, with a table of
 * the moved files that it can see, and a stub for each method of the Java library that it passes names to.
 * To map a name twice does no harm.
 */
public final class Moved {
  private static final String SERVICES = "META-INF/services/";
  /** The prefix of each moved file, by its old path. */
  private static final TreeMap<String, String> files = new TreeMap<>();
  private static final Set<String> prefixes = new HashSet<>();

  static {
    try (BufferedReader table = new BufferedReader(new InputStreamReader(Moved.class.getResourceAsStream("moved.txt"), "UTF-8"))) {
      for (String path = table.readLine(); path != null; path = table.readLine()) {
        int end = path.indexOf('/') + 1;
        String prefix = path.substring(0, end).intern();
        files.put(path.substring(end), prefix);
        prefixes.add(prefix);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Moved() {}

  private static String file(String path) {
    String prefix = files.get(path);
    if (prefix != null) return prefix + path;
    // A path made from a moved class's own name has its prefix, though the file may have another, or none.
    int end = path.indexOf('/') + 1;
    if (!prefixes.contains(path.substring(0, end))) return path;
    String old = path.substring(end);
    if (path.substring(0, end).equals(files.get(old)) || exists(path)) return path;
    if (files.containsKey(old)) return files.get(old) + old;
    return exists(old) ? old : path;
  }

  private static boolean exists(String path) {
    return Moved.class.getResource("/" + path) != null;
  }

  static String className(String name) {
    if (name == null || name.indexOf('/') >= 0) return name;
    if (name.startsWith("[") && name.endsWith(";")) {
      int start = name.indexOf('L') + 1;
      return start == 0 ? name : name.substring(0, start) + className(name.substring(start, name.length() - 1)) + ";";
    }
    String path = file(name.replace('.', '/') + ".class");
    return path.substring(0, path.length() - ".class".length()).replace('/', '.');
  }

  static String resource(String name) {
    if (name == null) return null;
    if (name.startsWith("/")) return "/" + resource(name.substring(1));
    return name.startsWith(SERVICES) ? SERVICES + className(name.substring(SERVICES.length())) : file(name);
  }

  /** Who asks for all the files of a name in META-INF wants those of other jars too. */
  static String resources(String name) {
    return name != null && name.startsWith("META-INF/") && !name.startsWith(SERVICES) ? name : resource(name);
  }

  static String resourceOf(String name, Class<?> c) {
    if (name == null || c == null || name.startsWith("/")) return resource(name);
    while (c.isArray()) c = c.getComponentType();
    String path = c.getName().substring(0, c.getName().lastIndexOf('.') + 1).replace('.', '/') + name;
    String moved = file(path);
    return moved.equals(path) ? name : "/" + moved;
  }

  static String bundle(String name) {
    if (name == null) return null;
    String stem = name.replace('.', '/');
    for (String suffix : new String[] {".properties", ".class", ".xml"}) {
      String moved = file(stem + suffix);
      if (!moved.equals(stem + suffix)) return moved.substring(0, moved.length() - suffix.length()).replace('/', '.');
    }
    // It may have only files with a locale.
    String local = files.ceilingKey(stem + "_");
    return local != null && local.startsWith(stem + "_") ? files.get(local).replace('/', '.') + name : name;
  }

  /** Takes the place of ObjectInputStream, also as a superclass, to read what was written under the old names. */
  public static class Input extends ObjectInputStream {
    public Input(InputStream in) throws IOException {
      super(in);
    }

    protected Input() throws IOException {}

    @Override
    protected Class<?> resolveClass(ObjectStreamClass written) throws IOException, ClassNotFoundException {
      String name = className(written.getName());
      return name.equals(written.getName()) ? super.resolveClass(written) : load(name);
    }

    @Override
    protected Class<?> resolveProxyClass(String[] written) throws IOException, ClassNotFoundException {
      String[] names = new String[written.length];
      for (int i = 0; i < names.length; i++) names[i] = className(written[i]);
      return super.resolveProxyClass(names);
    }

    /** A class that states no serialVersionUID gets one from its name, so after a move only its fields can vouch for it. */
    @Override
    protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
      ObjectStreamClass written = super.readClassDescriptor();
      String name = className(written.getName());
      if (name.equals(written.getName())) return written;
      ObjectStreamClass own = ObjectStreamClass.lookup(load(name));
      boolean renumbered = own != null && own.getSerialVersionUID() != written.getSerialVersionUID() && !statesVersion(own.forClass());
      return renumbered && fieldsOf(own).equals(fieldsOf(written)) ? own : written;
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
      return Class.forName(name, false, Moved.class.getClassLoader());
    }

    private static boolean statesVersion(Class<?> c) {
      try {
        c.getDeclaredField("serialVersionUID");
        return true;
      } catch (NoSuchFieldException e) {
        return false;
      }
    }

    private static String fieldsOf(ObjectStreamClass c) {
      StringBuilder all = new StringBuilder();
      for (ObjectStreamField field : c.getFields()) all.append(field.getTypeCode()).append(field.getName()).append(';');
      return all.toString();
    }
  }
}
