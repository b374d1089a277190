package org.example.json;

/** Text that is not JSON, or a member of the wrong kind. Checked since 2.0. */
public class JsonException extends Exception {
    public JsonException(String message) {
        super(message);
    }
}
