package java.io;

import java.nio.charset.Charset;

public class FileWriter extends OutputStreamWriter {
    public FileWriter(String file) throws IOException { this(file, false); }

    public FileWriter(String file, boolean append) throws IOException { super(new FileOutputStream(file, append)); }

    public FileWriter(String file, Charset charset) throws IOException { this(file, charset, false); }

    public FileWriter(String file, Charset charset, boolean append) throws IOException { super(new FileOutputStream(file, append), charset); }

    public FileWriter(File file) throws IOException { this(file, false); }

    public FileWriter(File file, boolean append) throws IOException { super(new FileOutputStream(file, append)); }

    public FileWriter(File file, Charset charset) throws IOException { this(file, charset, false); }

    public FileWriter(File file, Charset charset, boolean append) throws IOException { super(new FileOutputStream(file, append), charset); }
}
