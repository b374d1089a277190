package org.example.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A JSON value. */
public sealed interface Json {
    record Obj(Map<String, Json> members) implements Json { }
    record Arr(List<Json> items) implements Json { }
    record Str(String value) implements Json { }
    record Num(double value) implements Json { }
    enum Literal implements Json { TRUE, FALSE, NULL }

    /** Makes a T from a value. */
    @FunctionalInterface
    interface Decoder<T> {
        T decode(Json value) throws JsonException;
    }

    static Json parse(String text) throws JsonException {
        return new Parser(text).document();
    }

    default Json get(String name) throws JsonException {
        if (this instanceof Obj object && object.members().containsKey(name)) return object.members().get(name);
        throw new JsonException("expected an object with \"" + name + "\"");
    }

    default String string() throws JsonException {
        if (this instanceof Str string) return string.value();
        throw new JsonException("expected a string, found " + this);
    }

    default double number() throws JsonException {
        if (this instanceof Num number) return number.value();
        throw new JsonException("expected a number, found " + this);
    }

    default <T> List<T> list(Decoder<? extends T> decoder) throws JsonException {
        if (!(this instanceof Arr array)) throw new JsonException("expected an array, found " + this);
        List<T> result = new ArrayList<>();
        for (Json item : array.items()) result.add(decoder.decode(item));
        return result;
    }
}
