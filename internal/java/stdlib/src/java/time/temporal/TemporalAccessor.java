package java.time.temporal;

/** There is no access by field: the classes tell one another apart with instanceof. */
public interface TemporalAccessor {}
