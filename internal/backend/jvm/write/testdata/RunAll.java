import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.nio.file.*;

/** Takes pairs of a folder and a class. Verifies each folder's classes, runs that one, and leaves what it prints in out. */
public class RunAll {
  public static void main(String[] args) throws Exception {
    for (int i = 0; i < args.length; i += 2) {
      Path folder = Path.of(args[i]);
      try (var out = new PrintStream(folder.resolve("out").toFile(), "UTF-8")) {
        System.setOut(out);
        System.setErr(out);
        var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        loader.setDefaultAssertionStatus(true);
        Thread.currentThread().setContextClassLoader(loader);
        try {
          for (String file : folder.toFile().list((_dir, name) -> name.endsWith(".class"))) {
            loader.loadClass(file.substring(0, file.lastIndexOf('.'))).getDeclaredMethods(); // links it
          }
          Method main = loader.loadClass(args[i + 1]).getMethod("main", String[].class);
          main.setAccessible(true);
          main.invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException | LinkageError e) {
          e.printStackTrace(out);
        }
      }
    }
    System.exit(0);
  }
}
