package manifest

import (
	"bytes"
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
)

const editHead = "package = { name = 'App', version = '1.0.0' }\n"

type fataler interface {
	Helper()
	Fatalf(string, ...any)
}

func draftOf(t fataler, data []byte) *Draft {
	t.Helper()
	d, err := parseDraft(FileName, data)
	if err != nil {
		t.Fatalf("%v in\n%s", err, data)
	}
	return d
}

// perform makes an edit such as "add B 2.0", "set B 1.5 ../b" or "remove B 1". The last two pick by the major.
func perform(t fataler, d *Draft, edit string, dev bool) {
	t.Helper()
	words := append(strings.Fields(edit), "")
	requirement, err := ParseRequirement(words[2])
	dep, old, all := Dependency{Name: Name(words[1]), Requirement: &requirement, Path: words[3]}, Dependency{}, d.Manifest().Dependencies
	if dev {
		all = d.Manifest().DevDependencies
	}
	for _, listed := range all {
		if listed.Name.Key() == dep.Name.Key() && (listed.Requirement == nil || listed.Requirement.Min.Major == requirement.Min.Major) {
			old = listed
		}
	}
	switch {
	case err != nil:
	case words[0] == "add":
		err = d.Add(dep, dev)
	case words[0] == "set":
		err = d.Replace(old, dep)
	default:
		err = d.Remove(old)
	}
	if err != nil {
		t.Fatalf("%s: %v in\n%s", edit, err, d.Manifest().Source.Text)
	}
}

// savedForms are the ways in which editors save one text.
func savedForms() map[string]func(string) []byte {
	crlf := strings.NewReplacer("\n", "\r\n").Replace
	wide := func(order binary.ByteOrder, s string) []byte {
		data, _ := binary.Append(nil, order, utf16.Encode([]rune(s)))
		return data
	}
	return map[string]func(string) []byte{
		"plain":            func(s string) []byte { return []byte(s) },
		"CR":               func(s string) []byte { return []byte(strings.ReplaceAll(s, "\n", "\r")) },
		"BOM, CRLF":        func(s string) []byte { return []byte("\uFEFF" + crlf(s)) },
		"UTF-16LE, CRLF":   func(s string) []byte { return wide(binary.LittleEndian, "\uFEFF"+crlf(s)) },
		"UTF-16BE, no BOM": func(s string) []byte { return wide(binary.BigEndian, s) },
		"no final newline": func(s string) []byte { return []byte(crlf(strings.TrimSuffix(s, "\n"))) },
	}
}

func TestEditsKeepTheLayout(t *testing.T) {
	const table = "[dependencies]\n"
	for _, c := range []struct{ before, edit, after string }{
		{"# é\n", "add B 1.2", "# é\n\n" + table + "B = \"1.2\"\n"},
		{"[dependencies] # none\n\n[registry]\n", "add a.b 1", "[dependencies] # none\n\"a.b\" = \"1.0\"\n\n[registry]\n"},
		{table + "\tZ = 1 # z\n# end\n", "add B 1", table + "\tZ = 1 # z\n\tB = \"1.0\"\n# end\n"},
		{"dependencies = {}\n", "add B 1", "dependencies = { B = \"1.0\" }\n"},
		{"dependencies = { A = 1 }\n", "add B 1", "dependencies = { A = 1, B = \"1.0\" }\n"},
		{"'dependencies' . A.path = 'a'\n", "add B 1", "'dependencies' . A.path = 'a'\n'dependencies' . B = \"1.0\"\n"},
		{"[dependencies.A]\npath = 'a'\n", "add B 1", "[dependencies.A]\npath = 'a'\n\n" + table + "B = \"1.0\"\n"},

		{table + "'b'  = '1' # b\n", "add B 2", table + "'b'  = ['1', \"2.0\"] # b\n"},
		{table + "B = 2\n", "add B 1 ../b", table + "B = [{ path = \"../b\", version = \"1.0\" }, 2]\n"},
		{table + "B = [\n  1, # old\n]\n", "add B 2", table + "B = [\n  1, # old\n  \"2.0\",\n]\n"},
		{table + "B = [\n  1 # old\n]\n", "add B 2", table + "B = [\n  1, # old\n  \"2.0\"\n]\n"},
		{table + "B.path = 'b' # b\nB.version = 1\n", "add B 2", table + "B = [{ path = \"b\", version = \"1.0\" }, \"2.0\"] # b\n"},
		{"[dependencies.B] # b\n  version = 1\n", "add B 2", "[[dependencies.B]] # b\n  version = 1\n\n[[dependencies.B]]\n  version = \"2.0\"\n"},

		{table + "B   = '1' # b\n", "set B 1.5", table + "B   = \"1.5\" # b\n"},
		{table + "B = {path='b'}\n", "set B 1.5", table + "B = {version = \"1.5\"}\n"},
		{table + "B.version = 1\n", `set B 1 é"\b`, table + "B.version = \"1.0\"\nB.path = \"é\\\"\\\\b\"\n"},

		{table + "# kept\nB = 1 # gone\n", "remove B 1", table + "# kept\n"},
		{table + "B = ['1', '2'] # b\n", "remove B 1", table + "B = '2' # b\n"},
		{table + "B = [\n  1, # one\n  2 # two\n]\n", "remove B 2", table + "B = [\n  1 # one\n]\n"},
		{"dependencies = { A = 1, B = 1, C = 1 }\n", "remove B 1", "dependencies = { A = 1, C = 1 }\n"},
		{"\n[dependencies.B]\npath = 'b'\n\n[registry]\n", "remove B 1", "\n[registry]\n"},
	} {
		for form, save := range savedForms() {
			d := draftOf(t, save(editHead+c.before))
			perform(t, d, c.edit, false)
			if want := save(editHead + c.after); !bytes.Equal(d.Bytes(), want) {
				t.Errorf("%s (%s):\n got %q\nwant %q", c.edit, form, d.Bytes(), want)
			}
		}
	}
}

func TestFailedEditLeavesTheDraft(t *testing.T) {
	const before = editHead + "[dependencies]\nB = 1\n"
	d := draftOf(t, []byte(before))
	twice := Dependency{Name: "b", Requirement: &Requirement{Version{Major: 1, Minor: 2}}}
	if d.Add(twice, false) == nil || d.Remove(twice) == nil || d.Add(Dependency{Name: "C"}, false) == nil || string(d.Bytes()) != before {
		t.Errorf("want errors and no change, got\n%s", d.Bytes())
	}
}
