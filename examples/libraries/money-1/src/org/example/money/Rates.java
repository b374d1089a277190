package org.example.money;

import java.util.HashMap;
import java.util.Map;
import org.example.json.Json;
import org.example.json.JsonException;

/** Exchange rates into one currency. */
public final class Rates {
    private final String currency;
    private final Map<String, Double> rates = new HashMap<>();

    /** Reads the members "currency" and "rates". */
    public Rates(Map<String, Object> document) {
        if (!(document.get("currency") instanceof String name)) throw new JsonException("expected a \"currency\"");
        currency = name;
        rates.put(currency, 1.0);
        Json.asObject(document.get("rates")).forEach((code, value) -> {
            if (!(value instanceof Double rate)) throw new JsonException("the rate of " + code + " is not a number");
            rates.put(code, rate);
        });
    }

    public String currency() {
        return currency;
    }

    /** Converts an amount, and rounds it to hundredths. */
    public long cents(double amount, String from) {
        if (!rates.containsKey(from)) throw new JsonException("no rate for " + from);
        return Math.round(amount * rates.get(from) * 100);
    }
}
