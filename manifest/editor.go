package manifest

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/sys/text"
)

// An editor changes the entry of one package or artifact in one section.
type editor struct {
	*layout
	data    []byte
	section string
	listed  []item // the entry's majors, before the edit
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
		return table.fields[e.listed[0].name]
	}
	return nil
}

func (e *editor) major(index int) *place {
	if items := e.entry().items; len(items) > 0 {
		return items[index]
	}
	return e.entry()
}

func (e *editor) add(dep item) {
	if len(e.listed) > 0 {
		e.join(dep)
		return
	}
	pair := dep.pair()
	var splices []splice
	if table := e.root.fields[e.section]; table != nil {
		splices = e.addPair(table, pair)
	}
	if splices == nil {
		splices = e.addTable("[" + e.section + "]\n" + pair)
	}
	e.apply(splices...)
}

func (e *editor) join(dep item) {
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
	higher := slices.IndexFunc(e.listed, func(other item) bool { return dep.major >= 0 && other.major > dep.major })
	if higher >= 0 && e.lineEnd(start) >= end {
		e.apply(inserting(int(entry.items[higher].value.Start), dep.inline()+", "))
	} else {
		e.apply(e.after(e.lastPart(entry.items[len(entry.items)-1]), dep.inline())...)
	}
}

// joinTables adds a [[dependencies.Name]] after the one with the given header, which may still have single brackets.
func (e *editor) joinTables(own *statement, dep item) {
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

// undot turns keys such as Name.path and Name.version into one pair, since dotted keys cannot spell a list.
func (e *editor) undot() {
	for len(e.entry().fields) > 1 {
		if second := e.lastPart(e.entry()); !e.hasComment(second) {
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

// set writes the fields of dep that are new or differ. A table is changed key by key, and keeps its other keys.
func (e *editor) set(index int, dep item) {
	if p := e.major(index); len(p.fields) == 0 && e.definition(p).table != nil {
		e.apply(splice{p.value, dep.inline()})
		return
	}
	for _, f := range dep.fields {
		if p := e.major(index); p.fields[f.key] == nil {
			e.apply(e.addPair(p, f.key+" = "+f.value)...)
		} else if f.key == "version" || !slices.Contains(e.listed[index].fields, f) {
			e.apply(splice{p.fields[f.key].value, f.value})
		}
	}
}

// replace drops the other keys last, so that a table is never empty on the way.
func (e *editor) replace(index int, dep item) {
	e.set(index, dep)
	for key := range e.major(index).fields {
		if !slices.ContainsFunc(dep.fields, func(f field) bool { return f.key == key }) {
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
