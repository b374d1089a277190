package java.lang;

public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    String toString();

    default boolean isEmpty() { return length() == 0; }

    static int compare(CharSequence a, CharSequence b) {
        for (int i = 0, shared = Math.min(a.length(), b.length()); i < shared; i++) {
            int difference = a.charAt(i) - b.charAt(i);
            if (difference != 0) return difference;
        }
        return a.length() - b.length();
    }
}
