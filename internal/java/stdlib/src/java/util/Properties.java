package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;

public class Properties extends Hashtable<Object, Object> {
    protected volatile Properties defaults;

    public Properties() { this(8); }

    public Properties(int capacity) { super(null, new ConcurrentHashMap<>(capacity)); }

    public Properties(Properties defaults) {
        this();
        this.defaults = defaults;
    }

    public Object setProperty(String key, String value) { return put(key, value); }

    public String getProperty(String key) { return get(key) instanceof String value ? value : defaults == null ? null : defaults.getProperty(key); }

    public String getProperty(String key, String fallback) { return Objects.toString(getProperty(key), fallback); }

    public Enumeration<?> propertyNames() { return addNames(new Hashtable<>(), false).keys(); }

    public Set<String> stringPropertyNames() { return Collections.unmodifiableSet(addNames(new HashMap<>(), true).keySet()); }

    private <M extends Map<String, Object>> M addNames(M names, boolean textOnly) {
        if (defaults != null) defaults.addNames(names, textOnly);
        forEach((key, value) -> {
            if (!textOnly || key instanceof String && value instanceof String) names.put((String) key, value);
        });
        return names;
    }

    public void load(InputStream in) throws IOException { load(new InputStreamReader(in, StandardCharsets.ISO_8859_1)); }

    public void load(Reader in) throws IOException {
        BufferedReader lines = new BufferedReader(in);
        for (String line; (line = lines.readLine()) != null; ) {
            line = line.substring(skipBlanks(line, 0));
            if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) continue;
            while (isContinued(line)) {
                String next = Objects.toString(lines.readLine(), "");
                line = line.substring(0, line.length() - 1) + next.substring(skipBlanks(next, 0));
            }
            int keyEnd = 0;
            while (keyEnd < line.length() && "=: \t\f".indexOf(line.charAt(keyEnd)) < 0) keyEnd += line.charAt(keyEnd) == '\\' ? 2 : 1;
            int value = skipBlanks(line, keyEnd);
            if (line.startsWith("=", value) || line.startsWith(":", value)) value = skipBlanks(line, value + 1);
            put(unescape(line.substring(0, keyEnd)), unescape(line.substring(value)));
        }
    }

    private static int skipBlanks(String line, int at) {
        while (at < line.length() && " \t\f".indexOf(line.charAt(at)) >= 0) at++;
        return at;
    }

    private static boolean isContinued(String line) {
        int slashes = 0;
        while (line.startsWith("\\", line.length() - 1 - slashes)) slashes++;
        return slashes % 2 == 1;
    }

    private static String unescape(String text) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            boolean escaped = text.charAt(at) == '\\';
            if (escaped) at++;
            char c = text.charAt(at++);
            if (escaped && c == 'u') {
                String digits = text.substring(at, Math.min(at += 4, text.length()));
                if (!digits.matches("\\p{XDigit}{4}")) throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
                c = (char) Integer.parseInt(digits, 16);
            } else if (escaped && "tnrf".indexOf(c) >= 0) {
                c = "\t\n\r\f".charAt("tnrf".indexOf(c));
            }
            plain.append(c);
        }
        return plain.toString();
    }

    public void store(OutputStream out, String comment) throws IOException { store(new OutputStreamWriter(out, StandardCharsets.ISO_8859_1), comment, '~'); }

    public void store(Writer out, String comment) throws IOException { store(out, comment, Character.MAX_VALUE); }

    /** Characters after last are written as escapes. */
    private void store(Writer out, String comment, char last) throws IOException {
        if (comment != null) out.write("#" + comment.replaceAll("\r\n?", "\n").replaceAll("\n(?![#!])", "\n#") + "\n");
        out.write("#" + new Date() + "\n");
        for (Map.Entry<Object, Object> entry : entrySet()) {
            out.write(escape((String) entry.getKey(), true, last) + "=" + escape((String) entry.getValue(), false, last) + "\n");
        }
        out.flush();
    }

    private static String escape(String text, boolean isKey, char last) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toCharArray()) {
            int special = "\t\n\r\f\\=:#! ".indexOf(c);
            if (special >= 0 && (c != ' ' || isKey || escaped.length() == 0)) escaped.append('\\').append("tnrf\\=:#! ".charAt(special));
            else if (c > last || c < ' ' && last == '~') escaped.append(String.format("\\u%04X", (int) c));
            else escaped.append(c);
        }
        return escaped.toString();
    }
}
