package java.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works in the system's time zone, and leaves the names and the digits of each field to DateTimeFormatter. */
public class SimpleDateFormat extends DateFormat {
    private static final Pattern PIECE = Pattern.compile("([a-zA-Z])\\1*|''|'(?:[^']|'')++'|[^a-zA-Z']+");
    private static final String FIELDS = "yMdHmsS"; // from the largest down

    private final Locale locale;
    private String pattern;
    private List<String> pieces; // runs of one letter, and fixed text after a quote

    public SimpleDateFormat(String pattern) { this(pattern, Locale.getDefault()); }

    public SimpleDateFormat(String pattern, Locale locale) {
        this.locale = Objects.requireNonNull(locale);
        adopt(pattern);
    }

    public void applyPattern(String pattern) { adopt(pattern); }

    public String toPattern() { return pattern; }

    private void adopt(String pattern) {
        List<String> found = new ArrayList<>();
        Matcher match = PIECE.matcher(pattern);
        for (int at = 0; at < pattern.length(); at = match.end()) {
            if (!match.region(at, pattern.length()).lookingAt()) throw new IllegalArgumentException("Unterminated quote");
            String piece = match.group(), letter = match.group(1);
            if (letter == null) piece = "'" + (piece.startsWith("'") && piece.length() > 2 ? piece.substring(1, piece.length() - 1) : piece).replace("''", "'");
            else if ("GYLwWDFukKzZX".contains(letter)) throw new UnsupportedOperationException(letter + " in a date pattern needs --target jvm");
            else if (!(FIELDS + "Eah").contains(letter)) throw new IllegalArgumentException("Illegal pattern character '" + letter + "'");
            found.add(piece);
        }
        this.pattern = pattern;
        pieces = found;
    }

    private static boolean isName(String piece) { return piece.startsWith("E") || piece.startsWith("a") || piece.startsWith("MMM"); }

    private String field(String letters, LocalDateTime time) { return time.format(DateTimeFormatter.ofPattern(letters, locale)); }

    String text(Object value) {
        if (!(value instanceof Date || value instanceof Number)) throw new IllegalArgumentException("Cannot format given Object as a Date");
        long millis = value instanceof Date date ? date.getTime() : ((Number) value).longValue();
        LocalDateTime time = LocalDate.EPOCH.atStartOfDay().plus(millis, ChronoUnit.MILLIS).plusSeconds(zoneOffset(Math.floorDiv(millis, 1000)));
        StringBuilder text = new StringBuilder();
        for (String piece : pieces) {
            if (piece.startsWith("'")) text.append(piece, 1, piece.length());
            else if (isName(piece) || piece.equals("yy")) text.append(field(piece.substring(0, piece.startsWith("a") ? 1 : Math.min(4, piece.length())), time));
            else text.append(String.format("%0" + piece.length() + "d", Integer.valueOf(field(piece.startsWith("S") ? "SSS" : piece.substring(0, 1), time))));
        }
        return text.toString();
    }

    Date read(String text) throws ParseException {
        Reading reading = new Reading(text);
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i), next = i + 1 < pieces.size() ? pieces.get(i + 1) : "'";
            if (piece.startsWith("'")) reading.fixed(piece.substring(1));
            else if (isName(piece)) reading.name(piece.charAt(0));
            else reading.number(piece, next.startsWith("'") || isName(next) ? 9 : piece.length());
        }
        long local = LocalDate.EPOCH.atStartOfDay().until(reading.result(), ChronoUnit.MILLIS), second = Math.floorDiv(local, 1000);
        return new Date(local - 1000L * zoneOffset(second - zoneOffset(second)));
    }

    private final class Reading {
        private final String text;
        private final int[] values = {1970, 1, 1, 0, 0, 0, 0}; // of the FIELDS
        private boolean halfDays, afternoon;
        private int at;

        Reading(String text) { this.text = text; }

        ParseException failure() { return new ParseException("Unparseable date: \"" + text + "\"", at); }

        void fixed(String wanted) throws ParseException {
            if (!text.startsWith(wanted, at)) throw failure();
            at += wanted.length();
        }

        /** Tries the names of twelve moments, which between them have every month, weekday and half of the day. */
        void name(char letter) throws ParseException {
            for (int width : letter == 'a' ? new int[] {1} : new int[] {4, 3}) {
                for (int n = 0; n < 12; n++) {
                    String name = field(String.valueOf(letter).repeat(width), LocalDateTime.of(2001, n + 1, 1, 2 * n, 0));
                    if (!text.regionMatches(true, at, name, 0, name.length())) continue;
                    at += name.length();
                    if (letter == 'M') values[1] = n + 1;
                    afternoon |= letter == 'a' && n >= 6;
                    return;
                }
            }
            throw failure();
        }

        void number(String piece, int most) throws ParseException {
            while (text.startsWith(" ", at)) at++;
            int start = at;
            while (at < text.length() && at - start < most && Character.isDigit(text.charAt(at))) at++;
            if (at == start) throw failure();
            int n = Integer.parseInt(text.substring(start, at));
            if (piece.startsWith("y") && piece.length() <= 2 && at - start == 2) { // within 80 years before and 20 after now
                int first = Year.now().getValue() - 80;
                n = first + Math.floorMod(n - first, 100);
            }
            halfDays |= piece.startsWith("h");
            if (piece.startsWith("h") && !isLenient() && (n < 1 || n > 12)) throw failure();
            values[FIELDS.indexOf(piece.replace('h', 'H').charAt(0))] = piece.startsWith("h") && n == 12 ? 0 : n;
        }

        /** A lenient format carries a field that is out of range into the next. */
        LocalDateTime result() throws ParseException {
            int hour = values[3] + (halfDays && afternoon ? 12 : 0);
            try {
                if (!isLenient()) return LocalDateTime.of(values[0], values[1], values[2], hour, values[4], values[5], Math.min(values[6], 1000) * 1_000_000);
                return LocalDateTime.of(values[0], 1, 1, 0, 0).plusMonths(values[1] - 1).plusDays(values[2] - 1).plusHours(hour)
                        .plusMinutes(values[4]).plusSeconds(values[5]).plus(values[6], ChronoUnit.MILLIS);
            } catch (DateTimeException e) {
                throw failure();
            }
        }
    }

    private static native int zoneOffset(long epochSecond);
}
