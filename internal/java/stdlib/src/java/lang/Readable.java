package java.lang;

/** A source of characters. Without CharBuffer, only a Reader can be one. */
public interface Readable {}
