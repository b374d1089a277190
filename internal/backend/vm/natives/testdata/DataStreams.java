import java.io.*;
import java.util.Arrays;

public class DataStreams {
    interface Step { void run() throws IOException; }

    static void fails(Step step) {
        try {
            step.run();
            System.out.println("no exception");
        } catch (IOException | RuntimeException e) {
            System.out.println(e);
        }
    }

    static DataInputStream over(byte... bytes) { return new DataInputStream(new ByteArrayInputStream(bytes)); }

    public static void main(String[] args) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        String text = "a\0\u00e9\u20ac\ud83d\ude00";
        out.writeBoolean(true);
        out.writeShort(-2);
        out.writeInt(0xCAFE70E1);
        out.writeLong(Long.MIN_VALUE + 5);
        out.writeFloat(1.5f);
        out.writeDouble(-0.1);
        out.writeUTF(text);
        out.writeChars("x");
        out.writeBytes("yz");
        System.out.println(out.size() + " " + Arrays.toString(bytes.toByteArray()));
        DataInput in = over(bytes.toByteArray());
        System.out.println(in.readBoolean() + " " + in.readShort() + " " + in.readInt() + " " + in.readLong());
        System.out.println(in.readFloat() + " " + in.readDouble() + " " + in.readUTF().equals(text));
        System.out.println(in.readChar() + " " + in.skipBytes(5));
        fails(in::readByte);
        fails(() -> in.readFully(new byte[2], 1, 2));
        fails(() -> out.writeUTF("\u0800".repeat(21846).replaceAll("^.{8}|.{8}$", "abcdefgh") + "0123456789".repeat(4)));
        for (byte[] bad : new byte[][] {{0, 1, -128}, {0, 1, -61}, {0, 2, -61, 1}, {0, 3, -30, 1, 1}}) {
            fails(over(bad)::readUTF);
        }

        PushbackReader reader = new PushbackReader(new StringReader("cdef"), 2);
        reader.unread(new char[] {'a', 'b'});
        fails(() -> reader.unread('x'));
        char[] chars = new char[3];
        System.out.println(reader.read(chars) + new String(chars));
        reader.unread('z');
        System.out.println(reader.skip(2) + " " + (char) reader.read() + " " + reader.read(chars) + " " + reader.read(chars));
        fails(reader::reset);
        reader.close();
        fails(reader::read);
    }
}
