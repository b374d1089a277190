package checker

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/checker/internal/facts"
	"github.com/batak-lang/batak/checker/internal/lint"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/syntax"
)

// A Record is what one check of a release leaves for the next. It never changes, and is safe for concurrent use.
// Nil stands for no earlier check.
type Record struct {
	identity     string   // see Build.identityOf
	dependencies []string // the direct ones
	exported     string   // the interface; empty if the declarations had errors
	files        []fileRecord
	checked      []string
}

// A fileRecord is what is known of one file. A Record has them in the order of their names.
type fileRecord struct {
	name          string
	text, outline string // hashes of the whole text, and of all but the code within methods
	marks         marks
	namespace     string
	classes       []string // the top-level ones
	facts         facts.Set
	extends       []string // the facts.Key of each class of the release that one in this file inherits from
	findings      string   // JSON; empty for none

	tree *syntax.File // whole or an outline, without errors; it is not stored, and may be nil
}

type marks uint8

const (
	unsettled marks = 1 << iota // it must be checked again: it has errors, or some may have been held back
	unwritten                   // no back end has kept its code
	hasMain                     // it declares a method named main
	irregular                   // what it declares can affect files that do not spell it; see isIrregular
)

func (f *fileRecord) is(m marks) bool { return f.marks&m != 0 }

func (r *Record) has(m marks) bool {
	return slices.ContainsFunc(r.files, func(f fileRecord) bool { return f.is(m) })
}

// Checked returns the sorted names of the files that were checked when r was made. It is empty after [ReadRecord].
//
// After a good check, the back end has been given just these, each as a typed.File with its Source, or several, or
// none if it has no class. The code of any other file is still what the last good check that named it gave. Whatever
// a failed check gave is to be thrown away, as its record has those files checked again.
func (r *Record) Checked() []string { return slices.Clone(r.checked) }

const recordHeader = "batak record 1\n"

// Bytes returns the record in a form for the same build of the checker to read.
func (r *Record) Bytes() []byte {
	size := len(r.exported)
	for _, f := range r.files {
		size += len(f.facts) + 256
	}
	e := append(make(encoder, 0, size), recordHeader...)
	e.texts(r.identity, r.exported)
	e.list(r.dependencies)
	for _, f := range r.files {
		e.number(int(f.marks))
		e.texts(f.name, f.text, f.outline, f.namespace, string(f.facts), f.findings)
		e.list(f.classes)
		e.list(f.extends)
	}
	return binary.LittleEndian.AppendUint32(e, crc32.ChecksumIEEE(e))
}

// ReadRecord is the inverse of [Record.Bytes]. It returns nil for anything else, which costs a full check.
func ReadRecord(data []byte) *Record {
	end := len(data) - crc32.Size
	if end < 0 || binary.LittleEndian.Uint32(data[end:]) != crc32.ChecksumIEEE(data[:end]) {
		return nil
	}
	rest, ok := strings.CutPrefix(string(data[:end]), recordHeader)
	d := decoder{rest: rest, failed: !ok}
	r := &Record{identity: d.text(), exported: d.text(), dependencies: d.list()}
	for d.rest != "" && !d.failed {
		r.files = append(r.files, fileRecord{
			marks: marks(d.number()), name: d.text(), text: d.text(), outline: d.text(), namespace: d.text(),
			facts: facts.Set(d.text()), findings: d.text(), classes: d.list(), extends: d.list(),
		})
	}
	if d.failed {
		return nil
	}
	return r
}

// An encoder writes each number in decimal with a colon after it, and each text or list after its length.
type encoder []byte

func (e *encoder) number(n int) { *e = append(strconv.AppendInt(*e, int64(n), 10), ':') }

func (e *encoder) texts(texts ...string) {
	for _, text := range texts {
		e.number(len(text))
		*e = append(*e, text...)
	}
}

func (e *encoder) list(texts []string) {
	e.number(len(texts))
	e.texts(texts...)
}

type decoder struct {
	rest   string
	failed bool
}

func (d *decoder) number() int {
	digits, rest, _ := strings.Cut(d.rest, ":")
	n, err := strconv.Atoi(digits)
	if d.rest, d.failed = rest, d.failed || err != nil || n < 0; d.failed {
		return 0
	}
	return n
}

func (d *decoder) text() (text string) {
	n := d.number()
	if d.failed = d.failed || n > len(d.rest); !d.failed {
		text, d.rest = d.rest[:n], d.rest[n:]
	}
	return text
}

func (d *decoder) list() (texts []string) {
	for n := d.number(); n > 0 && !d.failed; n-- {
		texts = append(texts, d.text())
	}
	return texts
}

// findings are what the check of a file without errors has to say.
type findings struct {
	Warnings diag.List
	Writes   []lint.Write
}

// sourcesOf returns every field of d that points to a file.
func sourcesOf(d *diag.Diagnostic) []**diag.Source {
	fields := []**diag.Source{&d.Source}
	for i := range d.Related {
		fields = append(fields, &d.Related[i].Source)
	}
	for _, fix := range d.Fixes {
		for i := range fix.Edits {
			fields = append(fields, &fix.Edits[i].Source)
		}
	}
	return fields
}

// store fails if a warning points into another file than src, where the place may move.
func (f findings) store(src *diag.Source) (stored string, ok bool) {
	if len(f.Warnings)+len(f.Writes) == 0 {
		return "", true
	}
	var fields []**diag.Source
	for _, d := range f.Warnings {
		fields = append(fields, sourcesOf(d)...)
	}
	if slices.ContainsFunc(fields, func(field **diag.Source) bool { return *field != src }) {
		return "", false
	}
	pointAt(fields, nil)
	defer pointAt(fields, src)
	data, err := json.Marshal(f)
	return string(data), err == nil
}

func pointAt(fields []**diag.Source, src *diag.Source) {
	for _, field := range fields {
		*field = src
	}
}

func restoreFindings(stored string, src *diag.Source) (f findings, err error) {
	if stored == "" {
		return f, nil
	}
	if err := json.Unmarshal([]byte(stored), &f); err != nil {
		return f, fmt.Errorf("reading the record of %s: %w", src.Name, err)
	}
	for _, d := range f.Warnings {
		pointAt(sourcesOf(d), src)
	}
	for i := range f.Writes {
		f.Writes[i].Source = src
	}
	return f, nil
}
