/** Character, summed over blocks that have not changed since Java 17's version of Unicode. */
public class Characters {
    interface Case { Object run() throws Exception; }

    static void show(String label, Case c) {
        try {
            System.out.println(label + ": " + c.run());
        } catch (Exception | AssertionError e) {
            System.out.println(label + " throws " + e);
        }
    }

    static void sum(int from, int to) {
        int[] sums = new int[20];
        for (int c = from; c < to; c++) {
            boolean[] tests = {Character.isLetter(c), Character.isDigit(c), Character.isLetterOrDigit(c), Character.isAlphabetic(c),
                    Character.isUpperCase(c), Character.isLowerCase(c), Character.isTitleCase(c), Character.isWhitespace(c),
                    Character.isSpaceChar(c), Character.isISOControl(c), Character.isDefined(c), Character.isIdentifierIgnorable(c),
                    Character.isJavaIdentifierStart(c), Character.isJavaIdentifierPart(c)};
            int[] values = {Character.toUpperCase(c), Character.toLowerCase(c), Character.toTitleCase(c), Character.getType(c),
                    Character.digit(c, 16), Character.getNumericValue(c)};
            for (int i = 0; i < sums.length; i++) sums[i] = 31 * sums[i] + (i >= tests.length ? values[i - tests.length] : tests[i] ? 1 : 0);
        }
        System.out.println(java.util.Arrays.toString(sums));
    }

    public static void main(String[] args) {
        for (int[] block : new int[][] {{0, 0x80}, {0x80, 0x100}, {0x100, 0x530}, {0x660, 0x66a}, {0x2000, 0x20c0}, {0x3041, 0x3100}, {0xd7fc, 0xe002}, {0xff00, 0xfff0}, {0x10400, 0x10450}}) sum(block[0], block[1]);
        show("getNumericValue", () -> Character.getNumericValue('Ⅷ') + " " + Character.getNumericValue('½') + " " + Character.getNumericValue('³'));
        show("forDigit", () -> Character.forDigit(11, 16));
        show("forDigit", () -> (int) Character.forDigit(11, 10));
        show("digit", () -> Character.digit('1', 1));
        show("toString", () -> Character.toString(0x1f600));
        show("toChars", () -> Character.toChars(0x110000));
        show("highSurrogate", () -> (int) Character.highSurrogate(0x1f600) + " " + (int) Character.lowSurrogate(0x1f600));
        show("toCodePoint", () -> Character.toCodePoint('\ud83d', '\ude00'));
        show("codePointAt", () -> Character.codePointAt("😀".toCharArray(), 0));
        show("isLetter", () -> Character.isLetter(-1));
        show("isWhitespace", () -> Character.isWhitespace(-1));
        show("isISOControl", () -> Character.isISOControl(-1));
        show("toUpperCase", () -> Character.toUpperCase(-1));
        show("digit", () -> Character.digit(-1, 10));
        show("valueOf", () -> Character.valueOf('a').compareTo('d'));
        show("toUpperCase", () -> Character.toUpperCase('ß'));
        show("reverseBytes", () -> (int) Character.reverseBytes('\u1234'));
    }
}
