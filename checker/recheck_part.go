package checker

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/syntax"
)

// fewFiles is the most files that are checked against a part of their release. That happens on one goroutine, and
// more files would reach most of the others anyway.
const fewFiles = 8

// recheckBodies is the short way, for an edit within bodies: it declares only what the edited files reach, and takes
// the interface from the record. It gives up if it finds an error, since a message may tell of any class.
func (b *Build) recheckBodies(ctx context.Context, r Release, p *plan) (Result, bool) {
	chosen := slices.DeleteFunc(slices.Clone(p.sources), func(src *diag.Source) bool { return !p.checks(src) })
	if !p.bodiesOnly || len(chosen) > fewFiles || !b.canDeclarePart(r, p.last) ||
		slices.ContainsFunc(chosen, func(src *diag.Source) bool { return len(p.bySource[src].classes) == 0 }) {
		return Result{}, false
	}
	in := b.readPart(r, p.next, p.sources, func(i int) bool { return p.files[i].chosen }, p.parse)
	in.plan = p
	b.begin(in)
	report := in.report
	d := b.declare(in, &report)
	out := b.openOutput(in, d, nil, true)
	if out.take != nil && slices.ContainsFunc(p.files, func(f plannedFile) bool { return f.is(unwritten) && !f.chosen }) {
		return Result{}, false
	}
	inBodies, err := b.checkFiles(ctx, in, d, out)
	if err != nil || ctx.Err() != nil {
		return Result{}, false
	}
	result := b.resultOf(in, append(report, inBodies...), out)
	if result.Diagnostics.HasErrors() {
		return Result{}, false
	}
	result.Interface = p.last.exported
	p.conclude(d, outcome{result, result.Interface, out.take != nil})
	whole := &recorded{p.next, r, p.sources}
	b.setCode(r, whole, func() *declared { return b.redeclare(r, whole.sources, whole.outlineOf) })
	b.AddInterface(r, interfaceSource(r.ID, result.Interface))
	return result, true
}

// canDeclarePart reports whether a record's list of classes is all that it takes to find them.
func (b *Build) canDeclarePart(r Release, record *Record) bool {
	return !record.has(irregular) && len(b.kitsOf(r)) == 0
}

// outlineOf is syntax.ParseOutline, unless the record holds the file's syntax.
func (r *Record) outlineOf(src *diag.Source) (*syntax.File, diag.List) {
	if tree := r.file(src.Name).tree; tree != nil && tree.Source == src {
		return tree, nil
	}
	return syntax.ParseOutline(src)
}

// readPart is readProject for the wanted ones among the files of a record. The rest are shelved.
func (b *Build) readPart(r Release, record *Record, sources []*diag.Source, wanted func(int) bool, parse parser) *input {
	in := b.newInput(r, sources)
	in.config.Shelved = make([]decl.Shelved, 0, len(sources))
	for i, src := range sources {
		if wanted(i) {
			file, _ := parse(src)
			b.addFile(in, file)
			continue
		}
		f := &record.files[i]
		in.config.Shelved = append(in.config.Shelved, decl.Shelved{Namespace: f.namespace, Classes: f.classes, Read: func() decl.Unit {
			file, _ := parse(src)
			return javaUnit(file, f.namespace)
		}})
	}
	return in
}

// A recorded is a good release with its record, which answers some questions without a look at most of its files.
type recorded struct {
	*Record
	release Release
	sources []*diag.Source
}

// declaredIn returns a release's declarations, whose Classes include at least those of the wanted files. Only a back
// end that has taken the code already can do with such a part: any other starts from the symbols that it is given.
func (b *Build) declaredIn(c *code, wanted func(*diag.Source, *fileRecord) bool) *declared {
	r := c.recorded
	if r == nil || b.backEnd == nil {
		return c.load()
	}
	in := b.readPart(r.release, r.Record, r.sources, func(i int) bool { return wanted(r.sources[i], &r.files[i]) }, r.outlineOf)
	return b.declare(in, new(diag.List))
}
