import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;

public class Encodings {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void tokens(StreamTokenizer in) throws IOException {
        while (in.nextToken() != StreamTokenizer.TT_EOF) System.out.print(in + "; ");
        in.pushBack();
        System.out.println(in.nextToken());
    }

    public static void main(String[] args) throws IOException {
        for (int length : new int[] {0, 1, 2, 3, 58}) {
            byte[] bytes = new byte[length];
            new Random(length).nextBytes(bytes);
            String mime = Base64.getMimeEncoder().encodeToString(bytes), url = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
            show(() -> Base64.getEncoder().encodeToString(bytes) + " " + url + " " + mime.indexOf("\r\n"));
            show(() -> Arrays.equals(bytes, Base64.getMimeDecoder().decode(mime)) && Arrays.equals(bytes, Base64.getUrlDecoder().decode(url)));
        }
        for (String text : new String[] {"A", "QQ=", "QQ==Q", "QUJDR", "Q Q", "===="}) show(() -> Base64.getDecoder().decode(text).length);

        UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000"), fresh = UUID.randomUUID();
        show(() -> id + " " + id.hashCode() + " " + id.version() + " " + id.variant() + " " + id.compareTo(new UUID(-1, 2)) + " " + UUID.fromString("1-2-3-4-5"));
        show(() -> fresh.version() + " " + fresh.variant() + " " + UUID.fromString(fresh.toString()).equals(fresh) + " " + fresh.equals(UUID.randomUUID()));
        show(() -> UUID.fromString("nonsense"));
        show(() -> TimeUnit.NANOSECONDS.toMillis(2_999_999) + " " + TimeUnit.DAYS.toNanos(-200_000) + " " + TimeUnit.SECONDS.convert(3, TimeUnit.HOURS));
        show(() -> ThreadLocalRandom.current().nextInt(7, 8) + " " + new Date(86_400_001).toInstant() + " " + new Date(5).before(new Date()));

        String text = "sum 12 -3.5 x1 a-b - .5. 'q\\t\\101' /* one\ntwo */ Word\r\n\"open\n+ // rest\nend";
        tokens(new StreamTokenizer(new StringReader(text)));
        StreamTokenizer code = new StreamTokenizer(new StringReader(text));
        code.ordinaryChar('/');
        code.ordinaryChar('-');
        code.slashSlashComments(true);
        code.slashStarComments(true);
        code.eolIsSignificant(true);
        code.lowerCaseMode(true);
        tokens(code);

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PrintStream(bytes, true, StandardCharsets.ISO_8859_1).print("\u00e9\u20ac");
        new PrintStream(bytes, true, "UTF-8").print("\u00e9");
        show(() -> Arrays.toString(bytes.toByteArray()) + bytes.toString(StandardCharsets.ISO_8859_1).length());

        LineNumberReader lines = new LineNumberReader(new StringReader("a\r\nb\n\rc"));
        CharArrayWriter copy = new CharArrayWriter();
        for (String line; (line = lines.readLine()) != null; ) copy.append(line).append(':').write('0' + lines.getLineNumber());
        show(() -> copy + " " + copy.size() + " " + lines.read() + " " + lines.getLineNumber());

        File folder = Files.createTempDirectory("encodings").toFile();
        folder.deleteOnExit();
        for (String name : new String[] {"a.txt", ".b"}) {
            File file = new File(folder, name);
            file.createNewFile();
            file.deleteOnExit();
        }
        show(() -> Arrays.toString(folder.list((in, name) -> name.endsWith(".txt"))) + folder.listFiles(File::isHidden)[0].getName());
        Path path = folder.toPath().resolve("a.txt");
        show(() -> Files.copy(new ByteArrayInputStream("hi ".getBytes()), path, StandardCopyOption.REPLACE_EXISTING) + " " + Files.copy(path, System.out) + " " + Files.isWritable(path));
        show(() -> folder.canWrite() + " " + new File(folder, "a.txt").canWrite() + " " + new File(folder, "none").canWrite());
        show(() -> new File(folder, "./x/../y").getCanonicalFile().equals(new File(folder.getCanonicalFile(), "y")));
    }
}
