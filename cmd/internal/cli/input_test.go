package cli

import (
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"
)

const plainManifest = "[package]\n\tname = \"App\"\n\tversion = \"1.0.0\" # été\n"

func mainWith(body string) string {
	return "class Main {\n\tpublic static void main(String[] args) {\n" + body + "\n\t}\n}\n"
}

// projectWith writes a project whose paths have accents and spaces.
func projectWith(t *testing.T, manifest, source string) string {
	t.Setenv("BATAK_HOME", t.TempDir())
	dir := filepath.Join(t.TempDir(), "mon café")
	must(t, os.MkdirAll(filepath.Join(dir, "src"), 0o777))
	must(t, os.WriteFile(filepath.Join(dir, "batak.toml"), []byte(manifest), 0o666))
	must(t, os.WriteFile(filepath.Join(dir, "src", "Main é.batak"), []byte(source), 0o666))
	return dir
}

func expectOutput(t *testing.T, dir, want string) {
	t.Helper()
	if got := batakIn(t, dir, "run"); got.status != 0 || got.stdout != want {
		t.Errorf("want %q, got status %d, %.200q and %.500s", want, got.status, got.stdout, got.stderr)
	}
}

func expectRefusal(t *testing.T, got outcome, words ...string) {
	t.Helper()
	for _, word := range words {
		if got.status != exitError || !strings.Contains(got.stderr, word) || len(got.stderr) > 2000 {
			t.Errorf("want a short refusal with %q, got status %d and %.2000s", word, got.status, got.stderr)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	source := mainWith("System.out.print(\"é😀\" + \"\"\"\n  a\n  b\"\"\");")
	crlf := strings.NewReplacer("\n", "\r\n").Replace
	wide := func(order binary.ByteOrder, mark string) func(string) string {
		return func(s string) string {
			data, err := binary.Append(nil, order, utf16.Encode([]rune(mark+crlf(s))))
			must(t, err)
			return string(data)
		}
	}
	for name, save := range map[string]func(string) string{
		"CRLF": crlf, "no final newline": strings.TrimSpace, "BOM": func(s string) string { return "\uFEFF" + s },
		"UTF-16LE": wide(binary.LittleEndian, "\uFEFF"), "UTF-16BE": wide(binary.BigEndian, "\uFEFF"), "unmarked": wide(binary.LittleEndian, ""),
	} {
		t.Run(name, func(t *testing.T) { expectOutput(t, projectWith(t, save(plainManifest), save(source)), "é😀a\nb") })
	}
	latin1 := strings.NewReplacer("é", "\xE9").Replace
	expectRefusal(t, batakIn(t, projectWith(t, latin1(plainManifest), source), "run"), "batak.toml:3:22", "legacy code page")
	expectRefusal(t, batakIn(t, projectWith(t, plainManifest, latin1(source)), "run"), "Main é.batak:3:19", "legacy code page")
}

func TestPastedManifestsNameTheCause(t *testing.T) {
	for line, cause := range map[string]string{
		"main\u00a0= 'Main'":  "U+00A0",
		"main =\u00a0'Main'":  "U+00A0",
		"main = 'Main'\u00a0": "U+00A0",
		"\u200bmain = 'Main'": "U+200B",
		"main = “Main”":       "typographic quote",
		"```":                 "code fence",
	} {
		expectRefusal(t, batakIn(t, projectWith(t, plainManifest+line, ""), "check"), "batak.toml:4:", cause)
	}
}

func TestLimitsAreNamed(t *testing.T) {
	nest := func(open, middle, closer string) string {
		return strings.Repeat(open, 100_000) + middle + strings.Repeat(closer, 100_000)
	}
	for name, c := range map[string]struct{ manifest, body, limit string }{
		"manifest": {strings.Repeat("\n", 1<<20), "", "1 MiB"},
		"source":   {"", strings.Repeat(" ", 16<<20), "16 MiB"},
		"brackets": {"", "int x = " + nest("(", "1", ")") + ";", "1000"},
		"blocks":   {"", nest("{", "", "}"), "1000"},
		"types":    {"", nest("Comparable<", "String", ">") + " x;", "1000"},
	} {
		t.Run(name, func(t *testing.T) {
			expectRefusal(t, batakIn(t, projectWith(t, plainManifest+c.manifest, mainWith(c.body)), "check"), c.limit)
		})
	}
}

func TestLongChainsAndDeepCallsRun(t *testing.T) {
	const n = 10_000
	var branches strings.Builder
	for i := range n {
		fmt.Fprintf(&branches, "if (x == %d) System.out.print(x + 1);\nelse ", i)
	}
	for name, body := range map[string]string{
		"sum":     "int x = 1; System.out.print(0" + strings.Repeat(" + x", n) + ");",
		"strings": `String x = "a"; System.out.print((""` + strings.Repeat(" + x", n) + ").length());",
		"calls":   "System.out.print(new StringBuilder()" + strings.Repeat(".append(1)", n) + ".length());",
		"else if": "int x = 9999;\n" + branches.String() + "{ }",
		"call depth": `class Deep { int depth; void go() { depth++; go(); } }
			Deep d = new Deep();
			try { d.go(); } catch (StackOverflowError e) { System.out.print(Math.min(d.depth, 10000)); }`,
	} {
		t.Run(name, func(t *testing.T) { expectOutput(t, projectWith(t, plainManifest, mainWith(body)), "10000") })
	}
}
