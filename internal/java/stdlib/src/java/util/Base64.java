package java.util;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

public class Base64 {
    private static final String COMMON = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private Base64() {}

    public static Encoder getEncoder() { return new Encoder(COMMON + "+/", false, true); }

    public static Encoder getUrlEncoder() { return new Encoder(COMMON + "-_", false, true); }

    public static Encoder getMimeEncoder() { return new Encoder(COMMON + "+/", true, true); }

    public static Decoder getDecoder() { return new Decoder(COMMON + "+/", false); }

    public static Decoder getUrlDecoder() { return new Decoder(COMMON + "-_", false); }

    public static Decoder getMimeDecoder() { return new Decoder(COMMON + "+/", true); }

    public static class Encoder {
        private final String alphabet;
        private final boolean lines;
        private final boolean padded;

        private Encoder(String alphabet, boolean lines, boolean padded) {
            this.alphabet = alphabet;
            this.lines = lines;
            this.padded = padded;
        }

        public Encoder withoutPadding() { return new Encoder(alphabet, lines, false); }

        public byte[] encode(byte[] bytes) { return encodeToString(bytes).getBytes(); }

        public String encodeToString(byte[] bytes) {
            StringBuilder text = new StringBuilder();
            for (int at = 0; at < bytes.length; at += 3) {
                if (lines && at > 0 && at % 57 == 0) text.append("\r\n");
                int count = Math.min(3, bytes.length - at), group = 0;
                for (int i = 0; i < count; i++) group |= (bytes[at + i] & 0xFF) << 16 - 8 * i;
                for (int i = 0; i <= count; i++) text.append(alphabet.charAt(group >> 18 - 6 * i & 63));
                if (padded) text.append("=".repeat(3 - count));
            }
            return text.toString();
        }
    }

    public static class Decoder {
        private final String alphabet;
        private final boolean lenient; // it passes over characters that are not in the alphabet

        private Decoder(String alphabet, boolean lenient) {
            this.alphabet = alphabet;
            this.lenient = lenient;
        }

        public byte[] decode(String text) { return decode(text.getBytes(StandardCharsets.ISO_8859_1)); }

        public byte[] decode(byte[] text) {
            if (text.length == 1 && !lenient) throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            int at = 0, bits = 0, pending = 0;
            for (; at < text.length && text[at] != '='; at++) {
                int digit = alphabet.indexOf(text[at] & 0xFF);
                if (digit < 0 && lenient) continue;
                if (digit < 0) throw new IllegalArgumentException("Illegal base64 character " + Integer.toString(text[at], 16));
                bits = bits << 6 | digit;
                if ((pending += 6) >= 8) bytes.write(bits >> (pending -= 8));
            }
            if (pending == 6) throw new IllegalArgumentException("Last unit does not have enough valid bits");
            if (at < text.length) checkPadding(text, at, at + pending / 2);
            return bytes.toByteArray();
        }

        private void checkPadding(byte[] text, int start, int end) {
            if (end == start || end > text.length || text[end - 1] != '=') throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
            for (int at = end; at < text.length; at++) {
                if (!lenient || alphabet.indexOf(text[at] & 0xFF) >= 0) throw new IllegalArgumentException("Input byte array has incorrect ending byte at " + at);
            }
        }
    }
}
