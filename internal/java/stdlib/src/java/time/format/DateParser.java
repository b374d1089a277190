package java.time.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the numbers and names of one text by their pattern letters, and then makes a date or a time of them. */
final class DateParser {
    private final String text;
    private final Locale locale;
    private final Map<Character, Integer> fields = new HashMap<>();
    private int at;

    DateParser(String text, Locale locale) {
        this.text = text;
        this.locale = locale;
    }

    DateTimeParseException failure(String reason, int index, Throwable cause) {
        String shown = text.length() > 64 ? text.substring(0, 64) + "..." : text;
        return new DateTimeParseException("Text '" + shown + "' could not be parsed" + reason, text, index, cause);
    }

    void read(List<PatternPiece> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            int reserved = 0; // the digits that belong to the numbers which follow at once
            for (int j = i + 1; j < pieces.size() && pieces.get(j).width() > 0; j++) reserved += pieces.get(j).width();
            int start = at;
            if (!read(pieces.get(i), reserved)) throw failure(" at index " + start, start, null);
        }
        if (at < text.length()) throw failure(", unparsed text found at index " + at, at, null);
    }

    private boolean read(PatternPiece piece, int reserved) {
        if (piece.fixed() != null) return skip(piece.fixed());
        if (piece.isName()) return name(piece);
        if (piece.letter() == PatternPiece.ISO_SECONDS) return optionalSeconds();
        if (piece.isYear() && piece.width() == 0) return year(piece, reserved);
        int digits = piece.width() > 0 ? piece.width() : Math.max(piece.count(), digitsAt(at) - reserved);
        if (!number(piece.letter(), digits)) return false;
        if (piece.isYear()) fields.put('y', 2000 + fields.get(piece.letter()));
        return true;
    }

    /** From four letters on, a year with more digits than that has a sign, and no other has a plus. */
    private boolean year(PatternPiece piece, int reserved) {
        boolean plus = skip("+"), minus = !plus && skip("-");
        int digits = Math.max(piece.count(), digitsAt(at) - reserved);
        if (!minus && plus != (piece.count() > 3 && digits > piece.count()) || !number('y', digits)) return false;
        if (minus) fields.put('y', -fields.get('y'));
        return true;
    }

    private boolean optionalSeconds() {
        if (digitsAt(at + 1) >= 2 && skip(":") && number('s', 2) && skip(".")) number('S', Math.min(9, digitsAt(at)));
        return true;
    }

    private boolean name(PatternPiece piece) {
        for (int n = piece.letter() == 'M' ? 12 : piece.letter() == 'E' ? 7 : 2; n > 0; n--) {
            if (!skip(piece.name(n, locale))) continue;
            fields.put(piece.letter(), n);
            return true;
        }
        return false;
    }

    private boolean number(char letter, int digits) {
        if (digits == 0 || digits > 9 || digits > digitsAt(at)) return false;
        fields.put(letter, Integer.parseInt(text.substring(at, at += digits) + (letter == 'S' ? "0".repeat(9 - digits) : "")));
        return true;
    }

    private int digitsAt(int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') end++;
        return end - start;
    }

    private boolean skip(String wanted) {
        boolean found = text.startsWith(wanted, at);
        if (found) at += wanted.length();
        return found;
    }

    TemporalAccessor resolve(boolean strict) {
        LocalDate date = date(strict);
        boolean endOfDay = !strict && field('H') == 24 && (field('m') | field('s') | field('S')) == 0;
        LocalTime time = endOfDay ? LocalTime.MIDNIGHT : time();
        if (date != null) return time == null ? date : date.atTime(time).plusDays(endOfDay ? 1 : 0);
        if (has('y') && has('M')) return YearMonth.of(field('y'), field('M'));
        if (time == null) throw new DateTimeException("The pattern gives neither a date nor a time");
        return time;
    }

    private LocalDate date(boolean strict) {
        LocalDate date = null;
        if (has('y') && has('M') && has('d')) {
            YearMonth month = YearMonth.of(field('y'), field('M'));
            date = month.atDay(strict || field('d') > 31 ? field('d') : Math.min(field('d'), month.lengthOfMonth()));
        } else if (has('y') && has('D')) {
            date = LocalDate.ofYearDay(field('y'), field('D'));
        }
        if (date == null || !has('E') || date.getDayOfWeek().getValue() == field('E')) return date;
        throw new DateTimeException("Conflict found: Field DayOfWeek " + date.getDayOfWeek().getValue() + " differs from DayOfWeek " + field('E') + " derived from " + date);
    }

    private LocalTime time() {
        if (field('h') > 12) throw new DateTimeException("Invalid value for ClockHourOfAmPm (valid values 1 - 12): " + field('h'));
        if (!has('H') && !(has('h') && has('a'))) return null;
        return LocalTime.of(has('H') ? field('H') : field('h') % 12 + 12 * (field('a') - 1), field('m'), field('s'), field('S'));
    }

    private boolean has(char letter) { return fields.containsKey(letter); }

    private int field(char letter) { return fields.getOrDefault(letter, 0); }
}
