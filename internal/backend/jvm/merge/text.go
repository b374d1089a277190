package merge

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/java/jar"
)

const byteOrderMark = "\uFEFF"

// joinTexts puts one text after another. The blank line between them ends a last line that asks to be continued.
func joinTexts(contents [][]byte) ([]byte, bool) {
	texts := make([][]byte, len(contents))
	for i, content := range contents {
		texts[i] = bytes.TrimRight(bytes.TrimPrefix(content, []byte(byteOrderMark)), "\r\n")
	}
	return append(bytes.Join(texts, []byte("\n\n")), '\n'), true
}

// joinFirstWins is for settings of which the first jar's count, where within a file the last does.
func joinFirstWins(contents [][]byte) ([]byte, bool) {
	reversed := slices.Clone(contents)
	slices.Reverse(reversed)
	return joinTexts(reversed)
}

var bracedHOCON = sync.OnceValue(func() *regexp.Regexp {
	const blank = `(?:[\s\x{FEFF}]|(?:#|//)[^\n]*(?:\n|\z))*`
	return regexp.MustCompile(`\A` + blank + `\{((?s).*?)\}` + blank + `\z`)
})

// joinHOCON takes off the braces that may stand around a whole file, since a file holds only one object.
func joinHOCON(contents [][]byte) ([]byte, bool) {
	bare := slices.Clone(contents)
	for i, content := range contents {
		if match := bracedHOCON().FindSubmatch(content); match != nil {
			bare[i] = match[1]
		}
	}
	return joinFirstWins(bare)
}

// joinLists joins properties whose values are lists with commas.
func joinLists(contents [][]byte) ([]byte, bool) {
	return joinProperties(contents, func(string) bool { return true }), true
}

// joinGroovyModules makes one module, under the first one's name, with the classes of all.
func joinGroovyModules(contents [][]byte) ([]byte, bool) {
	return joinProperties(contents, func(key string) bool { return key == "extensionClasses" || key == "staticExtensionClasses" }), true
}

// joinProperties gives a key that is a list the items of every file, and any other its first value.
func joinProperties(contents [][]byte, isList func(key string) bool) (joined []byte) {
	var keys []string
	values := map[string][]string{}
	for _, content := range contents {
		for _, p := range properties(string(content)) {
			earlier, seen := values[p.Name]
			if !seen {
				keys = append(keys, p.Name)
			}
			if item := strings.Trim(p.Value, ", \t"); item != "" && (earlier == nil || isList(p.Name)) {
				earlier = append(earlier, item)
			}
			values[p.Name] = earlier
		}
	}
	for _, key := range keys {
		joined = append(joined, key+"="+strings.Join(values[key], ",")+"\n"...)
	}
	return joined
}

var propertyLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^((?:\\.|[^\\=:\s])*)\s*[=:]?\s*(.*)$`)
})

// properties reads a text as java.util.Properties does, but leaves the escapes in.
func properties(text string) (all jar.Section) {
	var logical string
	for _, line := range append(lines(text), "") {
		line = strings.TrimLeft(line, " \t\f")
		if logical == "" && (line == "" || line[0] == '#' || line[0] == '!') {
			continue
		}
		if backslashes := len(line) - len(strings.TrimRight(line, `\`)); backslashes%2 == 1 {
			logical += line[:len(line)-1]
			continue
		}
		match := propertyLine().FindStringSubmatch(logical + line)
		all = slices.DeleteFunc(all, func(a jar.Attribute) bool { return a.Name == match[1] })
		all, logical = append(all, jar.Attribute{Name: match[1], Value: match[2]}), ""
	}
	return all
}

func lines(text string) []string {
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(text, byteOrderMark)), "\n")
}

// joinJSONArrays joins objects whose members are arrays, or such objects in turn.
func joinJSONArrays(contents [][]byte) ([]byte, bool) {
	var items []json.RawMessage
	members := map[string][][]byte{}
	for _, content := range contents {
		var array []json.RawMessage
		var object map[string]json.RawMessage
		if json.Unmarshal(content, &array) != nil && json.Unmarshal(content, &object) != nil {
			return nil, false
		}
		items = append(items, array...)
		for name, value := range object {
			members[name] = append(members[name], value)
		}
	}
	if len(members) == 0 {
		if items == nil {
			return contents[0], true
		}
		joined, err := json.Marshal(items)
		return joined, err == nil
	}
	object := map[string]json.RawMessage{}
	for name, values := range members {
		var ok bool
		if object[name], ok = joinJSONArrays(values); !ok {
			return nil, false
		}
	}
	joined, err := json.Marshal(object)
	return joined, err == nil && items == nil
}

// chooseWebFragment takes the one fragment that declares anything. Most only give their jar a name and a place.
func chooseWebFragment(contents [][]byte) ([]byte, bool) {
	declaring := slices.DeleteFunc(slices.Clone(contents), func(content []byte) bool {
		type element struct{ XMLName xml.Name }
		var fragment struct {
			Children []element `xml:",any"`
		}
		decoder := xml.NewDecoder(bytes.NewReader(content))
		decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil } // the names are ASCII
		return decoder.Decode(&fragment) == nil && !slices.ContainsFunc(fragment.Children, func(e element) bool {
			return !slices.Contains([]string{"name", "display-name", "description", "distributable", "ordering"}, e.XMLName.Local)
		})
	})
	return append(declaring, contents[0])[0], len(declaring) <= 1
}
