package org.example.json;

/** Text that is not JSON, or a member of the wrong kind. */
public class JsonException extends RuntimeException {
    public JsonException(String message) {
        super(message);
    }
}
