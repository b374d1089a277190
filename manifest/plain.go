package manifest

import "strings"

// decodePlain gives what the TOML library would for a text whose lines are empty, `[table]` or `key = "text"`. Most
// manifests are like that, and a resolution reads thousands. It declines anything else, a mistake too, so the library
// remains the judge.
func decodePlain(text string) (map[string]any, bool) {
	root := map[string]any{}
	table := root
	for line := range strings.SplitSeq(text, "\n") {
		if line == "" {
			continue
		}
		if name, ok := between("[", line, "]"); ok && isNewKey(root, name) {
			table = map[string]any{}
			root[name] = table
			continue
		}
		key, quoted, _ := strings.Cut(line, " = ")
		content, ok := between(`"`, quoted, `"`)
		if !ok || !isNewKey(table, key) || strings.ContainsFunc(content, needsCare) {
			return nil, false
		}
		table[key] = content
	}
	return root, true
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
