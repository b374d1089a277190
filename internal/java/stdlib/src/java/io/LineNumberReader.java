package java.io;

import java.util.Objects;

/** Gives each line end as one \n, and counts a last line that has none. */
public class LineNumberReader extends BufferedReader {
    private int line, markedLine;
    private int last = '\n', markedLast;

    public LineNumberReader(Reader in) { super(in); }

    public LineNumberReader(Reader in, int size) { super(in, size); }

    public int getLineNumber() { return line; }

    public void setLineNumber(int line) { this.line = line; }

    public int read() throws IOException {
        int c = super.read();
        if (c == '\n' && last == '\r') c = super.read();
        if (c == '\n' || c == '\r' || c < 0 && last >= 0 && last != '\n' && last != '\r') line++;
        last = c;
        return c == '\r' ? '\n' : c;
    }

    public int read(char[] chars, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, chars.length);
        int done = 0;
        for (int c; done < count && (done == 0 || ready()) && (c = read()) >= 0; ) chars[offset + done++] = (char) c;
        return done == 0 && count > 0 ? -1 : done;
    }

    public String readLine() throws IOException {
        StringBuilder text = new StringBuilder();
        int c;
        while ((c = read()) >= 0 && c != '\n') text.append((char) c);
        return c < 0 && text.length() == 0 ? null : text.toString();
    }

    public void mark(int limit) throws IOException {
        super.mark(limit);
        markedLine = line;
        markedLast = last;
    }

    public void reset() throws IOException {
        super.reset();
        line = markedLine;
        last = markedLast;
    }
}
