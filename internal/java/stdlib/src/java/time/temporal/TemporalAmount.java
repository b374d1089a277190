package java.time.temporal;

public interface TemporalAmount {
    Temporal addTo(Temporal start);

    Temporal subtractFrom(Temporal start);
}
