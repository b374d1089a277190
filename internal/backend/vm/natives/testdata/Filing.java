import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.Callable;

public class Filing {
    static Path dir;

    static void show(Callable<Object> action) {
        Object result;
        try {
            result = action.call();
        } catch (FileNotFoundException e) {
            result = File.separatorChar == '/' ? e : e.toString().replace("The system cannot find the file specified", "No such file or directory");
        } catch (Exception e) {
            result = e;
        }
        System.out.println(String.valueOf(result).replace(dir.toString(), "DIR").replace('\\', '/'));
    }

    public static void main(String[] args) throws IOException {
        dir = Files.createTempDirectory("filing");
        Path a = dir.resolve("a.txt"), b = dir.resolve("x/y/b.txt");
        show(() -> Files.readString(a));
        show(() -> new FileReader(a.toFile()));
        show(() -> Files.writeString(a, "x", StandardOpenOption.APPEND));
        show(() -> Files.size(Files.writeString(a, "één\n")));
        show(() -> Files.readAllLines(Files.write(a, List.of("two", "3"), StandardOpenOption.APPEND)));
        show(() -> Files.createFile(a));
        try (PrintWriter out = new PrintWriter(new FileWriter(a.toString(), true))) {
            out.print(4);
        }
        try (Scanner in = new Scanner(a)) {
            show(() -> in.nextLine() + in.next() + (in.nextInt() + in.nextInt()));
        }
        show(() -> Files.copy(a, b));
        Files.createDirectories(b.getParent());
        show(() -> Files.copy(a, b));
        show(() -> Files.move(a, b));
        show(() -> Files.move(a, b, StandardCopyOption.REPLACE_EXISTING) + " " + Files.exists(a) + Files.isRegularFile(b));
        show(() -> Files.deleteIfExists(b.getParent()));
        show(() -> Arrays.toString(b.toFile().getParentFile().listFiles()));
        show(() -> Files.readString(Files.write(b, new byte[] {65, -1})));
        FileInputStream bytes = new FileInputStream(b.toFile());
        show(() -> bytes.available() + " " + bytes.read() + " " + bytes.read() + " " + bytes.read());
        bytes.close();
        show(bytes::read);
        try (BufferedWriter out = Files.newBufferedWriter(b)) {
            out.write("€".repeat(10000));
        }
        show(() -> Files.readString(b).length());
        for (Path p = b; p.startsWith(dir); p = p.getParent()) Files.delete(p);
        show(() -> dir.toFile().exists());

        for (String text : new String[] {"", "/", "a", "/a", "a//b/", "../a/./b/../c", "/a/.."}) {
            Path p = Paths.get(text);
            File f = new File(text);
            show(() -> p + "|" + p.getParent() + "|" + p.getFileName() + "|" + p.getNameCount() + "|" + p.normalize() + "|" + p.resolve("z")
                    + "|" + p.endsWith("b") + p.startsWith("a") + "|" + f.getName() + "|" + f.getParent() + "|" + new File(f, "z"));
        }
        show(() -> Path.of("a", "b").relativize(Path.of("a/c/d")) + " " + Path.of("a/b").relativize(Path.of("")));
    }
}
