package org.example.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one document by recursive descent. */
final class Parser {
    private final String text;
    private int at;

    Parser(String text) {
        this.text = text;
    }

    Json document() throws JsonException {
        Json value = value();
        skipSpace();
        if (at < text.length()) throw expected("the end");
        return value;
    }

    private Json value() throws JsonException {
        if (take("{")) return new Json.Obj(object());
        if (take("[")) return new Json.Arr(array());
        if (take("\"")) return new Json.Str(string());
        if (take("true")) return Json.Literal.TRUE;
        if (take("false")) return Json.Literal.FALSE;
        if (take("null")) return Json.Literal.NULL;
        int start = at;
        while (at < text.length() && "+-.eE0123456789".indexOf(text.charAt(at)) >= 0) at++;
        try {
            return new Json.Num(Double.parseDouble(text.substring(start, at)));
        } catch (NumberFormatException e) {
            at = start;
            throw expected("a value");
        }
    }

    private Map<String, Json> object() throws JsonException {
        Map<String, Json> members = new LinkedHashMap<>();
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

    private List<Json> array() throws JsonException {
        List<Json> items = new ArrayList<>();
        if (take("]")) return items;
        do {
            items.add(value());
        } while (take(","));
        need("]");
        return items;
    }

    private String string() throws JsonException {
        StringBuilder result = new StringBuilder();
        for (char c = next(); c != '"'; c = next()) result.append(c == '\\' ? escape() : c);
        return result.toString();
    }

    private char escape() throws JsonException {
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

    private char next() throws JsonException {
        if (at == text.length()) throw expected("a closing quote");
        return text.charAt(at++);
    }

    private boolean take(String token) {
        skipSpace();
        if (!text.startsWith(token, at)) return false;
        at += token.length();
        return true;
    }

    private void need(String token) throws JsonException {
        if (!take(token)) throw expected(token);
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) at++;
    }

    private JsonException expected(String what) {
        return new JsonException("line " + text.substring(0, at).split("\n", -1).length + ": expected " + what);
    }
}
