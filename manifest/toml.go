package manifest

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/BurntSushi/toml"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/suggest"
)

// A value is a decoded TOML value together with its place.
type value struct {
	name string // its key
	data any    // as the TOML library gives it; nil where the key is absent
	*place
}

// get returns the value of a key in a table. An absent one has the table's place.
func (v value) get(name string) value {
	table, _ := v.data.(map[string]any)
	return value{name, table[name], cmp.Or(v.fields[name], v.place)}
}

// entries returns the values of a table in the order of the file.
func (v value) entries() []value {
	table, _ := v.data.(map[string]any)
	entries := make([]value, 0, len(table))
	for name := range table {
		entries = append(entries, v.get(name))
	}
	slices.SortFunc(entries, func(a, b value) int {
		return cmp.Or(cmp.Compare(a.key.Start, b.key.Start), cmp.Compare(a.name, b.name))
	})
	return entries
}

// elements returns the values of an array, and whether v is one.
func (v value) elements() ([]value, bool) {
	switch data := v.data.(type) {
	case []any:
		return elementsOf(v, data), true
	case []map[string]any:
		return elementsOf(v, data), true
	}
	return nil, false
}

func elementsOf[T any](v value, data []T) []value {
	elements := make([]value, len(data))
	for i, item := range data {
		elements[i] = value{v.name, item, v.place}
		if i < len(v.items) {
			elements[i].place = v.items[i]
		}
	}
	return elements
}

func (v value) kind() string {
	switch v.data.(type) {
	case string:
		return "a string"
	case int64, float64:
		return "a number"
	case bool:
		return "a boolean"
	case map[string]any:
		return "a table"
	case []any, []map[string]any:
		return "a list"
	}
	return "a date"
}

// A reader turns the values of one file into precise types, and collects every error on the way.
type reader struct {
	src    *diag.Source
	errors diag.List
}

func (r *reader) errorf(code diag.Code, span diag.Span, format string, args ...any) *diag.Diagnostic {
	return r.errors.Add(diag.Errorf(code, r.src, span, format, args...))
}

func (r *reader) err() error {
	r.errors.Sort()
	return r.errors.Err()
}

func (r *reader) written(span diag.Span) string { return r.src.Text[span.Start:span.End] }

// document decodes the file, and reports whether it is TOML in a format from 1 to newest.
func (r *reader) document(newest int64) (value, bool) {
	o := outliner{text: r.src.Text}
	root := o.document()
	var data map[string]any
	if o.tooDeep != nil {
		r.errorf(codeSyntax, *o.tooDeep, "this is nested too deeply, or its key is too long: the limit is %d levels, and about %d bytes",
			maxDepth, maxDepth*bytesPerLevel)
	} else if plain, ok := decodePlain(r.src.Text); ok {
		data = plain
	} else if _, err := toml.Decode(r.src.Text, &data); err != nil {
		r.syntaxError(err, o.bare)
	}
	doc := value{data: data, place: root}
	if v := doc.get("format"); v.data != nil {
		if n, _ := v.data.(int64); n > newest {
			r.errorf(codeNewerFormat, v.value, "this file has format %d, but this batak reads none above format %d", n, newest).
				Helpf("install a newer batak")
		} else if n < 1 {
			r.errorf(codeValue, v.value, "expected `format = %d`, found %s", newest, r.written(v.value))
		}
	}
	return doc, len(r.errors) == 0
}

func (r *reader) syntaxError(err error, bare []diag.Span) {
	if at := strings.Index("\n"+r.src.Text, "\n<<<<<<<"); at >= 0 {
		r.errorf(codeConflict, r.src.LineSpan(r.src.Line(int32(at))), "found git conflict markers: a merge of this file is unfinished").
			Helpf("keep the lines that you want, and delete those that start with <<<<<<<, ======= and >>>>>>>")
		return
	}
	syntax, ok := errors.AsType[toml.ParseError](err)
	if !ok {
		syntax.Message = err.Error()
	}
	start := min(max(syntax.Position.Start, 0), len(r.src.Text))
	span := diag.Span{Start: int32(start), End: int32(min(start+max(syntax.Position.Len, 0), len(r.src.Text)))}
	if r.pastedCharacter(start) || r.unquotedArtifact(start) {
		return
	}
	for _, word := range bare {
		if word.Start <= span.Start && span.Start <= word.End && word.Start < word.End {
			r.errorf(codeSyntax, word, "invalid TOML: `%s` needs quotes", r.written(word)).
				Replacef(word, strconv.Quote(r.written(word)), "write %q", r.written(word))
			return
		}
	}
	d := r.errorf(codeSyntax, span, "invalid TOML: %s", syntax.Message)
	switch says := func(part string) bool { return strings.Contains(syntax.Message, part) }; {
	case says("already been defined") && says("dependencies."):
		d.Helpf("name a package once; " + listMajors)
	case says("already been defined"):
		d.Helpf("a key or a table is written once: merge the two")
	case says("expected '.' or '='"):
		d.Helpf(`a line is a key, = and a value, as in Base = "1.0"`)
	case says("escape") || says(`'\u'`) || says(`'\U'`) || says(`'\x'`):
		d.Helpf("a backslash starts an escape; in a path, write / instead")
	}
}

// pastedCharacter reports a character that came from a web page or a word processor, if one is at the offset of a
// syntax error. It looks like what TOML wants there, or like nothing, so the library's message would only puzzle.
func (r *reader) pastedCharacter(at int) bool {
	for at > 0 && at < len(r.src.Text) && !utf8.RuneStart(r.src.Text[at]) {
		at--
	}
	c, size := utf8.DecodeRuneInString(r.src.Text[at:])
	span := diag.Span{Start: int32(at), End: int32(at + size)}
	switch {
	case strings.HasPrefix(r.src.Text[at:], "```"):
		r.errorf(codeSyntax, span, "invalid TOML: found a Markdown code fence").Helpf("delete the lines that start with ```")
	case c < utf8.RuneSelf:
		return false
	case unicode.In(c, unicode.Zs, unicode.Cf):
		r.errorf(codeSyntax, span, "invalid TOML: found the invisible character %U", c).Helpf("replace it with an ordinary space")
	case unicode.Is(unicode.Quotation_Mark, c):
		r.errorf(codeSyntax, span, "invalid TOML: found the typographic quote %c", c).Helpf(`write a plain " at both ends`)
	default:
		return false
	}
	return true
}

// table reports whether v is a table. It is an error for v to be something else, but not to be absent.
func (r *reader) table(v value) bool {
	_, ok := v.data.(map[string]any)
	_ = r.expect(v, ok, "a table")
	return ok
}

// list returns the elements of an array, and none if v is absent.
func (r *reader) list(v value) []value {
	elements, ok := v.elements()
	_ = r.expect(v, ok, "a list")
	return elements
}

// text returns a string, and whether v is one. It is not an error for v to be absent.
func (r *reader) text(v value) (string, bool) {
	s, ok := v.data.(string)
	if d := r.expect(v, ok, "a string"); d != nil && v.kind() == "a number" {
		d.Helpf("put it in quotes: %q", r.written(v.value))
	}
	return s, ok
}

// boolean returns true or false as written, and else what its absence means.
func (r *reader) boolean(v value, absent bool) bool {
	b, ok := v.data.(bool)
	if _ = r.expect(v, ok, "true or false"); !ok {
		return absent
	}
	return b
}

func (r *reader) expect(v value, ok bool, want string) *diag.Diagnostic {
	if ok || v.data == nil {
		return nil
	}
	return r.errorf(codeValue, v.value, "`%s` must be %s, but is %s", v.name, want, v.kind())
}

// keys reports the keys of a table that are not known. It returns whether all are, because after a misspelt key it
// would be a second error for one mistake to say that the right one is missing.
func (r *reader) keys(table value, known ...string) bool {
	before := len(r.errors)
	for _, v := range table.entries() {
		if slices.Contains(known, v.name) {
			continue
		}
		d := r.errorf(codeUnknownKey, v.key, "unknown key `%s`", v.name)
		if near, ok := suggest.Nearest(v.name, known); ok {
			d.Replacef(v.key, near, "did you mean `%s`?", near)
			continue
		}
		d.Notef("the keys here are `%s`", strings.Join(known, "`, `"))
		if advice := adviceOnKey(table, v); advice != "" {
			d.Helpf("%s", advice)
		}
	}
	return len(r.errors) == before
}

// require reports the absence of a key, with a line that would supply it.
func (r *reader) require(table value, name, example string) {
	if table.get(name).data == nil {
		r.errorf(codeMissingKey, table.value, "`%s` is missing", name).Helpf("add a line such as `%s = %s`", name, example)
	}
}

// locate reports an error of one of this package's Parse functions at span, and returns whether there was none.
func (r *reader) locate(err error, span diag.Span) bool {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		d.Source, d.Span = r.src, span
		r.errors.Add(d)
	}
	return err == nil
}

// parsed returns the string v as parse reads it, or the zero value if v is absent or wrong.
func parsed[T any](r *reader, v value, parse func(string) (T, error)) (result T) {
	if s, ok := r.text(v); ok {
		var err error
		result, err = parse(s)
		r.locate(err, v.value)
	}
	return result
}

// parsedList returns the strings of the list v as parse reads them.
func parsedList[T any](r *reader, v value, parse func(string) (T, error)) (all []T) {
	for _, element := range r.list(v) {
		all = append(all, parsed(r, element, parse))
	}
	return all
}
