// Package explain holds the longer text behind each diagnostic code.
//
// The texts are Markdown files under codes/, one for each area of the tool, in which "## CODE" starts an entry.
// They are read only when someone asks, so they cost a build nothing.
package explain

import (
	"cmp"
	"embed"
	"io/fs"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/suggest"
)

const codeUnknownCode diag.Code = "unknown-code"

//go:embed codes/*.md
var files embed.FS

// An Entry explains one code.
type Entry struct {
	Code diag.Code `json:"code"`
	Text string    `json:"text"` // Markdown
}

// All returns every entry, sorted by code.
func All() []Entry {
	var entries []Entry
	names, _ := fs.Glob(files, "codes/*.md") // embedded files cannot fail to read
	for _, name := range names {
		data, _ := files.ReadFile(name)
		entries = append(entries, parse(string(data))...)
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Compare(a.Code, b.Code) })
	return entries
}

// Lookup returns the entry for a code, which may be written as in a message: "error[version-mismatch]".
func Lookup(code string) (Entry, error) {
	if _, inside, ok := strings.Cut(code, "["); ok {
		code, _, _ = strings.Cut(inside, "]")
	}
	var codes []string
	for _, entry := range All() {
		if strings.EqualFold(string(entry.Code), code) {
			return entry, nil
		}
		codes = append(codes, string(entry.Code))
	}
	d := diag.Errorf(codeUnknownCode, nil, diag.Span{}, "no diagnostic has the code %q", code)
	if nearest, ok := suggest.Nearest(code, codes); ok {
		return Entry{}, d.Helpf("did you mean %s?", nearest)
	}
	return Entry{}, d.Helpf("`batak explain` lists the codes")
}

func parse(markdown string) []Entry {
	var entries []Entry
	for _, section := range strings.Split("\n"+markdown, "\n## ")[1:] {
		code, text, _ := strings.Cut(section, "\n")
		entries = append(entries, Entry{diag.Code(strings.TrimSpace(code)), strings.Trim(text, "\r\n")})
	}
	return entries
}
