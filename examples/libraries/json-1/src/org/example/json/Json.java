package org.example.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON into Map, List, String, Double, Boolean and null. */
public final class Json {
    private final String text;
    private int at;

    private Json(String text) {
        this.text = text;
    }

    public static Object parse(String text) {
        Json reader = new Json(text);
        Object value = reader.value();
        reader.skipSpace();
        if (reader.at < text.length()) throw reader.expected("the end");
        return value;
    }

    @SuppressWarnings("unchecked")
    public static Map<String, Object> asObject(Object value) {
        if (value instanceof Map) return (Map<String, Object>) value;
        throw new JsonException("expected an object, found " + value);
    }

    private Object value() {
        if (take("{")) return object();
        if (take("[")) return array();
        if (take("\"")) return string();
        if (take("true")) return Boolean.TRUE;
        if (take("false")) return Boolean.FALSE;
        if (take("null")) return null;
        int start = at;
        while (at < text.length() && "+-.eE0123456789".indexOf(text.charAt(at)) >= 0) at++;
        try {
            return Double.valueOf(text.substring(start, at));
        } catch (NumberFormatException e) {
            at = start;
            throw expected("a value");
        }
    }

    private Map<String, Object> object() {
        Map<String, Object> members = new LinkedHashMap<String, Object>();
        if (take("}")) return members;
        do {
            need("\"");
            String name = string();
            need(":");
            members.put(name, value());
        } while (take(","));
        need("}");
        return members;
    }

    private List<Object> array() {
        List<Object> items = new ArrayList<Object>();
        if (take("]")) return items;
        do {
            items.add(value());
        } while (take(","));
        need("]");
        return items;
    }

    private String string() {
        StringBuilder result = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) result.append(c == '\\' ? escape() : c);
        return result.toString();
    }

    private char escape() {
        char c = next();
        int known = "\"\\/bfnrt".indexOf(c);
        if (known >= 0) return "\"\\/\b\f\n\r\t".charAt(known);
        if (c != 'u') throw expected("an escape");
        int code = 0;
        for (int i = 0; i < 4; i++) {
            int digit = Character.digit(next(), 16);
            if (digit < 0) throw expected("a hexadecimal digit");
            code = code * 16 + digit;
        }
        return (char) code;
    }

    private char next() {
        if (at == text.length()) throw expected("a closing quote");
        return text.charAt(at++);
    }

    private boolean take(String token) {
        skipSpace();
        if (!text.startsWith(token, at)) return false;
        at += token.length();
        return true;
    }

    private void need(String token) {
        if (!take(token)) throw expected(token);
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) at++;
    }

    private JsonException expected(String what) {
        return new JsonException("expected " + what + " at offset " + at);
    }
}
