package java.text;

import java.io.Serializable;

/** The methods that a subclass would implement are left out, so only this package can extend it. */
public abstract class Format implements Serializable, Cloneable {
    Format() {}

    public final String format(Object value) { return text(value); }

    abstract String text(Object value);

    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }
}
