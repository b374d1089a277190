package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE = iso("uuuu-MM-dd", false);
    public static final DateTimeFormatter ISO_LOCAL_TIME = iso("HH:mm", true);
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME = iso("uuuu-MM-dd'T'HH:mm", true);
    public static final DateTimeFormatter BASIC_ISO_DATE = iso("uuuuMMdd", false);

    // These add an offset from UTC to a value that has one, and none here does.
    public static final DateTimeFormatter ISO_DATE = ISO_LOCAL_DATE;
    public static final DateTimeFormatter ISO_TIME = ISO_LOCAL_TIME;
    public static final DateTimeFormatter ISO_DATE_TIME = ISO_LOCAL_DATE_TIME;

    private final List<PatternPiece> pieces;
    private final Locale locale;
    private final boolean strict; // otherwise a day past the end of its month is read as the last

    private DateTimeFormatter(List<PatternPiece> pieces, Locale locale, boolean strict) {
        this.pieces = pieces;
        this.locale = Objects.requireNonNull(locale, "locale");
        this.strict = strict;
    }

    private static DateTimeFormatter iso(String pattern, boolean seconds) {
        List<PatternPiece> pieces = PatternPiece.split(pattern);
        if (seconds) pieces.add(new PatternPiece(PatternPiece.ISO_SECONDS, 0, null));
        return new DateTimeFormatter(pieces, Locale.getDefault(), true);
    }

    public static DateTimeFormatter ofPattern(String pattern) { return ofPattern(pattern, Locale.getDefault()); }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) { return new DateTimeFormatter(PatternPiece.split(pattern), locale, false); }

    public Locale getLocale() { return locale; }

    public DateTimeFormatter withLocale(Locale locale) { return new DateTimeFormatter(pieces, locale, strict); }

    public String format(TemporalAccessor value) {
        Objects.requireNonNull(value, "temporal");
        StringBuilder text = new StringBuilder();
        for (PatternPiece piece : pieces) text.append(piece.format(value, locale));
        return text.toString();
    }

    public TemporalAccessor parse(CharSequence text) { return parse(text, value -> value); }

    public <T> T parse(CharSequence text, TemporalQuery<T> query) {
        DateParser parser = new DateParser(Objects.requireNonNull(text, "text").toString(), locale);
        parser.read(pieces);
        try {
            return query.queryFrom(parser.resolve(strict));
        } catch (DateTimeException e) {
            throw parser.failure(": " + e.getMessage(), 0, e);
        }
    }
}
