package java.nio.file;

public class InvalidPathException extends IllegalArgumentException {
    private final String input;

    public InvalidPathException(String input, String reason) {
        super(reason);
        this.input = input;
    }

    public String getInput() { return input; }

    public String getReason() { return super.getMessage(); }

    public String getMessage() { return getReason() + ": " + input; }
}
