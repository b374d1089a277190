package java.text;

import java.util.Date;
import java.util.Objects;

public abstract class DateFormat extends Format {
    private boolean lenient = true;

    DateFormat() {}

    public final String format(Date date) { return text(Objects.requireNonNull(date, "date must not be null")); }

    public Date parse(String text) throws ParseException { return read(text); }

    abstract Date read(String text) throws ParseException;

    public boolean isLenient() { return lenient; }

    public void setLenient(boolean lenient) { this.lenient = lenient; }
}
