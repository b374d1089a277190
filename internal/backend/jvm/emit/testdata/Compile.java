import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles each folder on its own in one JVM. The first holds what the others need. Errors go to javac.txt in each. */
class Compile {
  public static void main(String[] folders) throws Exception {
    for (String folder : folders) {
      List<String> args = new ArrayList<>(List.of("-g", "-nowarn", "-proc:none", "-encoding", "UTF-8", "-cp", folders[0], "-d", folder));
      try (var files = Files.walk(Path.of(folder))) {
        files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(args::add);
      }
      try (var log = Files.newOutputStream(Path.of(folder, "javac.txt"))) {
        ToolProvider.getSystemJavaCompiler().run(null, log, log, args.toArray(new String[0]));
      }
    }
  }
}
