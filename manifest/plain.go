package manifest

import "strings"

// decodePlain gives what the TOML library would for a text in the style that batak writes: each line is empty, a
// comment, `[table]`, `[[table]]`, or a key with a string, a digit or a list that has one string on each line. Most
// manifests are like that, and a resolution reads thousands; every build reads a lock. It declines anything else, a
// mistake too, so the library remains the judge.
func decodePlain(text string) (map[string]any, bool) {
	root := map[string]any{}
	table := root
	for text != "" {
		var line string
		line, text, _ = strings.Cut(text, "\n")
		switch {
		case line == "" || line[0] == '#' && !strings.ContainsFunc(line, needsCare):
		case line[0] == '[':
			if table = plainTable(root, line); table == nil {
				return nil, false
			}
		default:
			key, written, _ := strings.Cut(line, " = ")
			if !isNewKey(table, key) {
				return nil, false
			}
			if table[key], text = plainValue(written, text); table[key] == nil {
				return nil, false
			}
		}
	}
	return root, true
}

// plainTable adds the table that a header opens, or returns nil.
func plainTable(root map[string]any, header string) map[string]any {
	table := map[string]any{}
	if name, ok := between("[", header, "]"); ok && isNewKey(root, name) {
		root[name] = table
		return table
	}
	name, ok := between("[[", header, "]]")
	if earlier, isList := root[name].([]map[string]any); ok && (isList || isNewKey(root, name)) {
		root[name] = append(earlier, table)
		return table
	}
	return nil
}

// plainValue decodes the end of a line, and for a list the lines that follow. It returns the value, which is nil if it
// is not plain, and the text that is left.
func plainValue(written, text string) (any, string) {
	if content, ok := plainString(`"`, written, `"`); ok {
		return content, text
	}
	list := []any{}
	switch {
	case len(written) == 1 && '0' <= written[0] && written[0] <= '9':
		return int64(written[0] - '0'), text
	case written == "[]":
		return list, text
	case written != "[":
		return nil, text
	}
	for {
		var line string
		if line, text, _ = strings.Cut(text, "\n"); line == "]" {
			return list, text
		}
		content, ok := plainString(`    "`, line, `",`)
		if !ok {
			return nil, text
		}
		list = append(list, content)
	}
}

func plainString(opener, s, closer string) (string, bool) {
	content, ok := between(opener, s, closer)
	return content, ok && !strings.ContainsFunc(content, needsCare)
}

func between(opener, s, closer string) (string, bool) {
	s, opened := strings.CutPrefix(s, opener)
	s, closed := strings.CutSuffix(s, closer)
	return s, opened && closed
}

func isNewKey(table map[string]any, key string) bool {
	return key != "" && table[key] == nil && !strings.ContainsFunc(key, func(r rune) bool { return !isBareKeyChar(r) })
}

func needsCare(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }
