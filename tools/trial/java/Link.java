import java.io.*;

/** Loads and links classes without initialising them, and reports those that fail. */
public class Link {
    public static void main(String[] args) throws IOException {
        var names = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
        try (var out = new PrintWriter(args[0], "UTF-8")) {
            for (String name; (name = names.readLine()) != null; ) {
                try {
                    // HotSpot links a class, and so verifies it, before it lists its members.
                    Class.forName(name, false, Link.class.getClassLoader()).getDeclaredConstructors();
                } catch (LinkageError | ClassNotFoundException e) {
                    String reason = e.toString().split("Current Frame:|Bytecode:")[0].replace("Exception Details:", "");
                    out.println(name + "\t" + reason.strip().replaceAll("\\s*\\R\\s*", " | "));
                }
            }
        }
    }
}
