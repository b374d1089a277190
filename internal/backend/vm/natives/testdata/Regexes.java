import java.util.*;
import java.util.regex.*;

public class Regexes {
    static void find(String text, String... patterns) {
        for (String pattern : patterns) {
            StringBuilder row = new StringBuilder(pattern + " ->");
            try {
                Matcher m = Pattern.compile(pattern).matcher(text);
                while (m.find()) {
                    row.append(" ").append(m.start()).append("-").append(m.end());
                    for (int g = 1; g <= m.groupCount(); g++) row.append(":").append(m.group(g));
                }
                row.append(" ").append(m.matches()).append(" ").append(m.lookingAt());
            } catch (PatternSyntaxException e) {
                row.append(e.getMessage());
            }
            System.out.println(row);
        }
    }

    public static void main(String[] args) {
        find("aabab abc", "", "a*", "a+?b", "a*+a", "(a|ab)*c", "(a*)*", "(a*)+b", "(?:(a)|b)+", "(ab){2}", "(ab){1,2}?", "(a)\\1", "(?<x>ab)\\k<x>",
                "(?>a|ab)c", "a(?=b)", "a(?!b)", "(?<=a{1,2})b", "(?<!a)a", "\\Ga", "\\b\\w", "\\B.", "(?i)AB", "(?i:A)B", "(?x) a b # c", "((a)|(b))*?c",
                "[^a-b ]", "[a-z&&[^a]]+", "[]a]", "\\Qb a\\E+", "\\x61\\u0061\\0142", "(a?){3}b", "((a{1,2}b){1,2} ?)+");
        find("a\r\nb\n\nc\n", "^", "$", "(?m)^", "(?m)$", ".+", "(?s).+", "(?d).+", "\\R", "\\Z", "\\z", "\\s+", "\\v");
        find("Éé1_😀, Ωx", ".", "\\w+", "(?U)\\w+", "\\b", "\\p{L}+", "\\p{Lu}", "\\P{Alpha}", "\\p{Punct}", "\\p{IsGreek}", "(?i)é", "(?iu)é", "[😀-😎]",
                "\\p{javaLowerCase}", "\\p{IsAlphabetic}", "(?<=😀),", "\\x{1F600}", "[\\w-.]+");
        find("a".repeat(60) + "!", "(a+)+b", "^(\\w+\\s?)*$");
        find("", "(", "a)", "[a", "*", "a**", "a{", "a{2", "a{3,1}", "[z-a]", "\\", "\\y", "(?<1>a)", "(?<a>)(?<a>)", "\\k<b>", "(?z)", "\\p{Foo}", "\\xg", "{", "[]");
        for (String text : new String[] {"", ",", ",a,,b, c.d,,"}) {
            for (String separator : new String[] {",", ", ", "\\.", "", "\\s*,\\s*", "(?=,)", "."}) {
                for (int limit = -1; limit < 3; limit++) {
                    String[] parts = text.split(separator, limit);
                    System.out.print(parts.length + "<" + String.join("|", parts) + "> ");
                }
                System.out.println();
            }
        }
        for (String replacement : new String[] {"$2$1", "${k}\\$", "$11", "$3", "$", "\\", "${z}", "$x", Matcher.quoteReplacement("$\\")}) {
            try {
                System.out.println("a=1, b=".replaceAll("(?<k>\\w)=(\\d)?", replacement));
            } catch (RuntimeException e) {
                System.out.println(e);
            }
        }
        Matcher m = Pattern.compile("^b+", Pattern.CASE_INSENSITIVE).matcher("aBbc");
        System.out.println(m.find() + " " + m.region(1, 3).matches() + " " + m + " " + m.toMatchResult().group());
        System.out.println(Pattern.compile("\\d+").matcher("1 22").replaceAll(r -> "<" + r.group().length() + ">") + "aa".replaceFirst("a", "b"));
    }
}
