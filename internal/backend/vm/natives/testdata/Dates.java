import java.text.*;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

/** Each operation runs on the same seeded operands, and prints a hash of its results. With an argument it prints them all. */
public class Dates {
    static boolean verbose;
    static final Random random = new Random(17);

    static String result(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (Exception e) {
            return e.toString();
        }
    }

    static void show(Callable<Object> action) { System.out.println(result(action)); }

    static <T> void each(String name, Supplier<T> operand, BiFunction<T, T, Object> operation) {
        int hash = 0;
        for (int i = verbose ? -1500 : 0; i < 100; i++) {
            T a = operand.get(), b = operand.get();
            String text = result(() -> operation.apply(a, b));
            if (verbose) System.out.println(name + " " + a + " " + b + " = " + text);
            hash = 31 * hash + text.hashCode();
        }
        if (!verbose) System.out.println(name + " " + hash);
    }

    static LocalDate date() {
        if (random.nextInt(8) == 0) return LocalDate.ofEpochDay(random.nextInt(9_000_000) - 2_000_000);
        YearMonth month = YearMonth.of(2019 + random.nextInt(3), 1 + random.nextInt(12));
        return random.nextBoolean() ? month.atEndOfMonth().minusDays(random.nextInt(3)) : month.atDay(1 + random.nextInt(28));
    }

    static LocalTime time() { return LocalTime.of(random.nextInt(24), random.nextInt(60), random.nextInt(2) * random.nextInt(60), random.nextInt(3) * 120_000_500 / (1 + random.nextInt(2))); }

    static Duration duration() { return Duration.ofSeconds(random.nextInt(3) * (random.nextInt(20_000) - 10_000), random.nextInt(3) * 250_000_100L); }

    static ChronoUnit unit() { return ChronoUnit.values()[1 + random.nextInt(12)]; }

    static int small() { return random.nextInt(81) - 40; }

    public static void main(String[] args) {
        verbose = args.length > 0;
        Locale.setDefault(Locale.US);
        Supplier<LocalDateTime> moment = () -> date().atTime(time());
        each("date", Dates::date, (a, b) -> List.of(a.toEpochDay(), a.getDayOfWeek(), a.getDayOfYear(), a.lengthOfMonth(), a.hashCode(), a.compareTo(b), LocalDate.parse(a.toString())));
        each("date plus", Dates::date, (a, b) -> a.plus(small(), unit()) + " " + b.minusMonths(small()) + " " + b.plus(Period.of(1, small(), small())));
        each("date until", Dates::date, (a, b) -> Period.between(a, b) + " " + a.until(b).hashCode() + " " + a.until(b).negated().normalized() + " " + unit().between(a, b));
        each("date with", Dates::date, (a, b) -> List.of(a.withYear(2021), a.withMonth(b.getMonthValue()), a.with(b.getDayOfWeek()), a.with(b.getMonth()), a.withDayOfMonth(b.getDayOfMonth())));
        each("adjusters", Dates::date, (a, b) -> List.of(a.with(TemporalAdjusters.next(b.getDayOfWeek())), a.with(TemporalAdjusters.previousOrSame(b.getDayOfWeek())),
                a.with(TemporalAdjusters.dayOfWeekInMonth(small() % 5, b.getDayOfWeek())), a.atStartOfDay().with(TemporalAdjusters.lastDayOfYear())));
        each("month", () -> YearMonth.from(date()), (a, b) -> List.of(a.hashCode(), a.compareTo(b), a.plusMonths(small()), a.getMonth().firstDayOfYear(true), unit().between(a, b)));
        each("time", Dates::time, (a, b) -> List.of(a.hashCode(), a.compareTo(b), Duration.between(a, b), a.plus(duration()), LocalTime.parse(a.toString()), a.plus(small(), unit())));
        each("moment", moment, (a, b) -> List.of(a.hashCode(), a.compareTo(b), Duration.between(a, b), a.minus(duration()), a.plus(small(), unit()), unit().between(a, b)));
        each("truncate", moment, (a, b) -> a.truncatedTo(unit()));
        each("instant", () -> Instant.EPOCH.plus(duration().multipliedBy(9001)), (a, b) -> List.of(a.toEpochMilli(), a.hashCode(), Instant.parse(a.toString()), Duration.between(a, b), unit().between(a, b)));
        each("duration", Dates::duration, (a, b) -> List.of(a.plus(b), a.minus(b), a.abs(), a.dividedBy(7), a.toMillis(), a.toMinutesPart(), a.toMillisPart(), a.hashCode(), a.compareTo(b)));
        for (String pattern : new String[] {"yyyy-MM-dd HH:mm:ss.SSS", "EEEE, MMMM d, uuuu 'at' h:mm a", "EEE d/M/yy H:m:s", "yyyyMMddHHmm", "D y hh''mm a"}) {
            DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern);
            each(pattern, () -> LocalDate.of(2020, 1, 1).plusDays(random.nextInt(900)).atTime(time()), (a, b) -> a.format(format) + " " + LocalDateTime.parse(format.format(b), format));
        }
        each("iso", moment, (a, b) -> a.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME) + " " + b.format(DateTimeFormatter.ofPattern("y yy uuuu MMM MMMMM")));
        for (String text : new String[] {"", "2023-02-29", "2023-04-31", "2023-13-01", "2023-01-32", "2023-1-5", "23-01-05", "2023/01/05", "2023-01-05x", "12023-01-05"}) {
            show(() -> LocalDate.parse(text));
            show(() -> LocalDate.parse(text, DateTimeFormatter.ofPattern("yyyy-MM-dd")));
        }
        for (String text : new String[] {"9:30", "24:00", "09:60", "09:30:7", "09:30:07.25"}) show(() -> LocalTime.parse(text));
        for (String pattern : new String[] {"ddd", "b", "'open", "HH", "#"}) show(() -> LocalDate.EPOCH.format(DateTimeFormatter.ofPattern(pattern)));
        show(() -> LocalDateTime.parse("2020-12-31 24:00", DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")));
        show(() -> LocalDate.parse("Mon 2024-01-02", DateTimeFormatter.ofPattern("E yyyy-MM-dd")));
        show(() -> YearMonth.parse("2024-02").atEndOfMonth() + " " + Instant.parse("2024-02-03T04:05:06+01:30"));
        show(() -> Instant.parse("2024-02-03T04:05Z"));
        show(() -> LocalDate.ofYearDay(2023, 366));
        show(() -> LocalDate.MAX.plusYears(1));
        show(() -> LocalDate.MIN.toEpochDay() + " " + LocalDate.ofEpochDay(LocalDate.MAX.toEpochDay()));
        show(() -> Duration.between(LocalDate.EPOCH, LocalDate.EPOCH));
        show(() -> Duration.of(1, ChronoUnit.WEEKS));
        show(() -> Month.of(13));
        for (Locale locale : List.of(Locale.ROOT, Locale.ENGLISH, Locale.UK)) {
            show(() -> LocalDateTime.of(2024, 9, 4, 15, 0).format(DateTimeFormatter.ofPattern("EEEE E EEEEE MMMM MMM MMMMM a", locale)));
        }
        oldFormats();
        show(() -> Year.of(1900).isLeap() + " " + Year.of(2024).atDay(60) + " " + DateTimeFormatter.ofPattern("yy").format(Year.of(2024).plusYears(1)));
        show(() -> Math.abs(Instant.now().toEpochMilli() - System.currentTimeMillis()) < 3_600_000 && Math.abs(LocalDate.now().toEpochDay() - System.currentTimeMillis() / 86_400_000) <= 1);
    }

    /** Each Date is read and written in the same time zone, whichever that is. */
    static void oldFormats() {
        SimpleDateFormat in = new SimpleDateFormat("dd/MM/yyyy HH:mm"), out = new SimpleDateFormat("EEEEE, EEE d MMM MMMM yy yyyy 'at' h:mm:ss.S aa, ''H'h'");
        for (boolean lenient : new boolean[] {true, false}) {
            in.setLenient(lenient);
            for (String text : new String[] {"15/01/2024 13:05", "1/7/1999 0:0 and more", "31/02/2023 25:61", "15-01-2024", ""}) show(() -> out.format(in.parse(text)));
        }
        show(() -> in.format(new SimpleDateFormat("yyyyMMddHHmm").parse("202402291230")));
        for (String text : new String[] {"Sunday, march 3, 2024 12:30 AM", "Sat, Dec 7, 2024 1:30 pm", "Sat, Dez 7"}) show(() -> in.format(new SimpleDateFormat("E, MMM d, y h:mm a").parse(text)));
        for (String pattern : new String[] {"yyyy-b", "'open"}) show(() -> new SimpleDateFormat(pattern));
        for (char letter : "HIklMSLpBbhAaYymdeRTrDFq".toCharArray()) {
            show(() -> String.format("%t" + letter + "|%<-12T" + letter + "|%t" + letter, LocalDateTime.of(2024, 3, 5, 14, 7, 9, 80_000_000), in.parse("15/01/2024 00:05")));
        }
        show(() -> String.format("%tH", LocalDate.EPOCH));
        show(() -> String.format("%tF", 1.5));
        show(() -> String.format("%tF %-tF", (Object) null));
        show(() -> MessageFormat.format("{0,date,yyyy}", in.parse("15/01/2024 00:05")));
    }
}
