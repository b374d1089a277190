package manifest

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/sys/text"
)

// A Draft is a manifest that is being edited in memory. An edit keeps the file's comments, order, indentation, line
// ends and encoding; only a comment on a line that is removed goes with it. After an error, the draft is as it was.
type Draft struct {
	manifest *Manifest
	data     []byte
}

// Edit returns a draft of the manifest in dir.
func Edit(dir string) (*Draft, error) { return Folder{dir, dir}.Edit() }

// Edit returns a draft of the manifest in the folder.
func (f Folder) Edit() (*Draft, error) {
	name := filepath.Join(f.Name, FileName)
	data, err := text.ReadBytes(filepath.Join(f.Path, FileName), name, text.MaxManifest)
	if err != nil {
		return nil, err
	}
	d, err := parseDraft(name, data)
	if err != nil {
		return nil, err
	}
	d.manifest.Dir, err = locate(f.Path, f.Name)
	return d, err
}

func parseDraft(name string, data []byte) (*Draft, error) {
	if err := text.CheckSize(name, int64(len(data)), text.MaxManifest); err != nil {
		return nil, err
	}
	src, err := text.Decode(name, data)
	if err != nil {
		return nil, err
	}
	m, err := Parse(src)
	return &Draft{m, data}, err
}

// Manifest returns what the draft says now. Each edit makes a new one.
func (d *Draft) Manifest() *Manifest { return d.manifest }

// Bytes returns the content for the file.
func (d *Draft) Bytes() []byte { return slices.Clone(d.data) }

// Add lists a dependency, or with dev a dev-dependency. It joins any other majors of its package that are there.
func (d *Draft) Add(dep Dependency, dev bool) error {
	e := d.editor(dep.Name, dev)
	if len(e.listed) == 0 {
		e.addEntry(dep)
	} else {
		e.join(dep)
	}
	return d.accept(e)
}

// Replace gives old, a dependency of the current Manifest, the requirement and the path of dep.
func (d *Draft) Replace(old, dep Dependency) error {
	e, index, err := d.editorOf(old)
	if err != nil {
		return err
	}
	e.replace(index, dep)
	return d.accept(e)
}

// Remove takes out old, a dependency of the current Manifest. Other majors of its package stay.
func (d *Draft) Remove(old Dependency) error {
	e, index, err := d.editorOf(old)
	if err != nil {
		return err
	}
	e.remove(index)
	return d.accept(e)
}

func (d *Draft) editor(name Name, dev bool) *editor {
	e := &editor{layout: layoutOf(d.manifest.Source.Text), data: d.data, section: "dependencies"}
	all := d.manifest.Dependencies
	if dev {
		e.section, all = "dev-dependencies", d.manifest.DevDependencies
	}
	e.listed = slices.DeleteFunc(slices.Clone(all), func(dep Dependency) bool { return dep.Name.Key() != name.Key() })
	return e
}

func (d *Draft) editorOf(dep Dependency) (*editor, int, error) {
	e := d.editor(dep.Name, slices.Contains(d.manifest.DevDependencies, dep))
	index := slices.Index(e.listed, dep)
	if index < 0 {
		return nil, 0, fmt.Errorf("cannot edit %s: that dependency on %s is not from this draft", d.manifest.Source.Name, dep.Name)
	}
	return e, index, nil
}

func (d *Draft) accept(e *editor) error {
	next, err := parseDraft(d.manifest.Source.Name, e.data)
	if err != nil {
		return err
	}
	next.manifest.Dir = d.manifest.Dir
	*d = *next
	return nil
}

// An editor changes the entry of one package in one section.
type editor struct {
	*layout
	data    []byte
	section string
	listed  []Dependency // the entry's majors, before the edit
}

// apply makes splices, which come in the order of the text. Places from before it are stale.
func (e *editor) apply(splices ...splice) {
	edited := e.text
	for _, s := range slices.Backward(splices) {
		e.data = text.Splice(e.data, s.Span, s.text)
		edited = edited[:s.Start] + s.text + edited[s.End:]
	}
	e.layout = layoutOf(edited)
}

// entry returns nil once the entry is gone.
func (e *editor) entry() *place {
	if table := e.root.fields[e.section]; table != nil {
		return table.fields[string(e.listed[0].Name)]
	}
	return nil
}

func (e *editor) major(index int) *place {
	if items := e.entry().items; len(items) > 0 {
		return items[index]
	}
	return e.entry()
}

func (e *editor) addEntry(dep Dependency) {
	pair := keyOf(dep.Name) + " = " + dep.inline()
	var splices []splice
	if table := e.root.fields[e.section]; table != nil {
		splices = e.addPair(table, pair)
	}
	if splices == nil {
		splices = e.addTable("[" + e.section + "]\n" + pair)
	}
	e.apply(splices...)
}

func (e *editor) join(dep Dependency) {
	if len(e.entry().items) == 0 && e.definition(e.entry()) == nil {
		e.undot()
	}
	entry := e.entry()
	own := e.definition(e.major(len(e.listed) - 1))
	if own.table == nil {
		e.joinTables(own, dep)
		return
	}
	start, end := int(entry.value.Start), int(entry.value.End)
	if len(entry.items) == 0 {
		e.apply(inserting(start, "["), inserting(end, "]"))
		entry = e.entry()
	}
	// In a list of several lines, a comment may belong to the line below it, so nothing goes between them.
	higher := slices.IndexFunc(e.listed, func(other Dependency) bool {
		return dep.Requirement != nil && other.Requirement != nil && other.Requirement.Min.Major > dep.Requirement.Min.Major
	})
	if higher >= 0 && e.lineEnd(start) >= end {
		e.apply(inserting(int(entry.items[higher].value.Start), dep.inline()+", "))
	} else {
		e.apply(e.after(e.lastPart(entry.items[len(entry.items)-1]), dep.inline())...)
	}
}

// joinTables adds a [[dependencies.Name]] after the one with the given header, which may still have single brackets.
func (e *editor) joinTables(own *statement, dep Dependency) {
	header := e.text[own.Start:own.End]
	if !strings.HasPrefix(header, "[[") {
		header = "[" + header + "]"
	}
	last := e.lastPart(own.target)
	headerIndent, _ := e.indent(int(own.Start))
	indent, _ := e.indent(int(last.Start))
	table := "\n\n" + headerIndent + header + "\n" + indent + strings.Join(dep.pairs(), "\n"+indent)
	e.apply(splice{own.Span, header}, inserting(e.lineEnd(int(last.End)), table))
}

// undot turns Name.path and Name.version into one pair, since dotted keys cannot spell a list.
func (e *editor) undot() {
	if entry := e.entry(); len(entry.fields) > 1 {
		if second := e.lastPart(entry); !e.hasComment(second) {
			e.apply(e.drop(second)...)
		} else if comma := e.commaAfter(int(second.End)); second.listed && comma >= 0 {
			e.apply(splice{Span: second.Span}, replacing(comma, comma+1, ""))
		} else {
			e.apply(splice{Span: second.Span})
		}
	}
	entry := e.entry()
	e.apply(replacing(int(entry.key.End), int(e.lastPart(entry).End), " = "+e.listed[0].inline()))
}

func (e *editor) replace(index int, dep Dependency) {
	if p := e.major(index); len(p.fields) == 0 {
		e.apply(splice{p.value, dep.inline()})
		return
	}
	// A table is changed key by key, and is never empty on the way.
	fields := dep.fields()
	for _, f := range fields {
		if p := e.major(index); p.fields[f.key] == nil {
			e.apply(e.addPair(p, f.key+" = "+f.value)...)
		} else if f.key == "version" || dep.Path != e.listed[index].Path {
			e.apply(splice{p.fields[f.key].value, f.value})
		}
	}
	for key := range e.major(index).fields {
		if !slices.ContainsFunc(fields, func(f field) bool { return f.key == key }) {
			e.apply(e.drop(e.definition(e.major(index).fields[key]))...)
		}
	}
}

func (e *editor) remove(index int) {
	if len(e.listed) == 1 {
		for e.entry() != nil {
			e.apply(e.drop(e.lastPart(e.entry()))...)
		}
		return
	}
	for len(e.entry().items) == len(e.listed) {
		e.apply(e.drop(e.lastPart(e.major(index)))...)
	}
	// A list that is down to one element on one line has no need of its brackets.
	entry := e.entry()
	if len(entry.items) == 1 && e.definition(entry) != nil && e.lineEnd(int(entry.value.Start)) >= int(entry.value.End) {
		only := entry.items[0].value
		e.apply(splice{entry.value, e.text[only.Start:only.End]})
	}
}
