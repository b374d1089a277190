package checker

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/facts"
	"github.com/batak-lang/batak/checker/internal/lint"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// choose adds to the edited files those that the edit affects, once the whole release is declared, those that report
// finds fault with, and those whose code the back end lacks.
func (b *Build) choose(ctx context.Context, in *input, d *declared, report diag.List, out *output) error {
	p := in.plan
	if p == nil {
		return nil
	}
	for _, problem := range report {
		if f := p.bySource[problem.Source]; f != nil && problem.Severity == diag.Error {
			f.chosen = true
		}
	}
	p.chooseIf(func(f *plannedFile) bool { return out.take != nil && f.is(unwritten) })
	if p.bodiesOnly {
		return nil
	}
	classes := map[*diag.Source][]*decl.Class{}
	for _, c := range d.Classes() {
		classes[c.Source] = append(classes[c.Source], c)
	}
	err := parallel(ctx, len(p.files), func(i int) {
		f := &p.files[i]
		tree, _ := p.parse(f.source)
		f.describe(tree, classes[f.source], Namespace(in.Package))
	})
	if err != nil || !slices.ContainsFunc(p.files, func(f plannedFile) bool { return !f.chosen }) {
		return err
	}
	change := b.changeOf(p)
	// A kit's signatures name the release's classes too, but are not among its facts.
	if p.last.has(irregular) || p.next.has(irregular) || change.Reshapes() && len(b.kitsOf(in.Release)) > 0 {
		p.chooseIf(func(*plannedFile) bool { return true })
		return nil
	}
	change.Spread(d.Classes())
	return p.chooseReached(ctx, change, classes)
}

func (p *plan) chooseIf(wanted func(*plannedFile) bool) {
	for i := range p.files {
		f := &p.files[i]
		f.chosen = f.chosen || wanted(f)
	}
}

// describe records what a file declares.
func (f *fileRecord) describe(tree *syntax.File, classes []*decl.Class, namespace string) {
	f.facts, f.classes, f.namespace, f.marks = facts.Of(classes), nil, namespaceOf(tree, namespace), f.marks&^(hasMain|irregular)
	for _, c := range tree.Classes {
		f.classes = append(f.classes, c.Name.Text)
	}
	if slices.ContainsFunc(classes, func(c *decl.Class) bool { return len(c.Symbol.Methods("main")) > 0 }) {
		f.marks |= hasMain
	}
	if isIrregular(tree) {
		f.marks |= irregular
	}
}

// isIrregular reports whether a file has a written interface, which decides what any class may hide, the wrapped form,
// or a class such as A$1, which takes a name that another file's class would have had.
func isIrregular(tree *syntax.File) bool {
	return len(tree.Interfaces)+len(tree.Packages) > 0 || tree.Final != nil ||
		slices.ContainsFunc(tree.Classes, func(c *syntax.ClassDecl) bool { return strings.Contains(c.Name.Text, "$") })
}

// changeOf compares the facts and the namespaces of two records, and adds the names that new dependencies bring.
func (b *Build) changeOf(p *plan) *facts.Change {
	change := facts.Between(p.last.factsUnlike(p.next), p.next.factsUnlike(p.last))
	before, after := p.last.namespaces(), p.next.namespaces()
	addNamespace := func(namespace string) { change.AddName(namespace[strings.LastIndexByte(namespace, '.')+1:]) }
	for _, namespace := range slices.Concat(before, after) {
		if !slices.Contains(before, namespace) || !slices.Contains(after, namespace) {
			addNamespace(namespace)
		}
	}
	for _, id := range p.gained {
		addNamespace(Namespace(id.Package))
		if library := b.universe.Library(id); library != nil {
			for _, class := range library.ClassIDs() {
				change.AddName(class.Name) // A new namespace matters only through these: no import of it can fail now.
			}
		}
	}
	return change
}

// factsUnlike returns the facts of those files of r that have different ones in other.
func (r *Record) factsUnlike(other *Record) (sets []facts.Set) {
	for _, f := range r.files {
		if f.facts != other.file(f.name).facts {
			sets = append(sets, f.facts)
		}
	}
	return sets
}

func (r *Record) namespaces() []string {
	all := map[string]bool{}
	for _, f := range r.files {
		all[f.namespace] = true
	}
	return slices.Sorted(maps.Keys(all))
}

func (p *plan) chooseReached(ctx context.Context, change *facts.Change, classes map[*diag.Source][]*decl.Class) error {
	spelled := make([]bool, len(p.files))
	if err := parallel(ctx, len(p.files), func(i int) { spelled[i] = change.IsSpelled(p.sources[i]) }); err != nil {
		return err
	}
	for i := range p.files {
		if f := &p.files[i]; spelled[i] || f.outline != f.old.outline {
			f.chosen = true
			change.Reinterpret(classes[f.source])
		}
	}
	rivals := p.rivals()
	p.chooseIf(func(f *plannedFile) bool { return change.IsInherited(f.extends) || rivals[f.name] })
	return nil
}

// rivals returns the names of the files without classes that share a namespace, now or before. Of two package-info
// files only the first counts, so each depends on the other.
func (p *plan) rivals() map[string]bool {
	rivals := map[string]bool{}
	for _, r := range [...]*Record{p.last, p.next} {
		first := map[string]string{}
		for _, f := range r.files {
			if len(f.classes) > 0 {
				continue
			}
			if other, ok := first[f.namespace]; ok {
				rivals[f.name], rivals[other] = true, true
			}
			first[f.namespace] = f.name
		}
	}
	return rivals
}

// recall puts the stored findings of the files that were not checked in the place of what declaring them found again.
func (p *plan) recall(report diag.List, writes []lint.Write) (diag.List, []lint.Write) {
	if p == nil {
		return report, writes
	}
	report = slices.DeleteFunc(report, func(d *diag.Diagnostic) bool {
		f := p.bySource[d.Source]
		return f != nil && !f.chosen && d.Severity != diag.Error
	})
	for _, f := range p.files {
		if !f.chosen {
			report, writes = append(report, f.found.Warnings...), append(writes, f.found.Writes...)
		}
	}
	return report, writes
}

// An outcome is what a check leaves for its record.
type outcome struct {
	Result
	exported string // the interface, even if bodies have errors; empty if errors in them may have been held back
	written  bool   // a back end has taken the code, and keeps it
}

// conclude completes the next record.
func (p *plan) conclude(d *declared, o outcome) {
	if p == nil {
		return
	}
	found := map[*diag.Source]findings{}
	for _, problem := range o.Diagnostics {
		if p.bySource[problem.Source] == nil && problem.Severity == diag.Error {
			o.exported = "" // It may be the fault of any file that was checked.
		}
		found[problem.Source] = findings{Warnings: append(found[problem.Source].Warnings, problem)}
	}
	for _, w := range o.Writes {
		found[w.Source] = findings{found[w.Source].Warnings, append(found[w.Source].Writes, w.write)}
	}
	p.next.exported = o.exported
	inherited := d.Inherited()
	for _, f := range p.files {
		if f.chosen {
			p.next.checked = append(p.next.checked, f.name)
			f.conclude(found[f.source], inherited[f.source], o)
		}
	}
}

func (f plannedFile) conclude(found findings, inherited []*types.Class, o outcome) {
	f.marks, f.extends, f.findings = f.marks&^unwritten|unsettled, nil, ""
	if !o.written {
		f.marks |= unwritten
	}
	for _, c := range inherited {
		f.extends = append(f.extends, facts.Key(c))
	}
	slices.Sort(f.extends)
	f.extends = slices.Compact(f.extends)
	if o.exported != "" && !found.Warnings.HasErrors() {
		if stored, ok := found.store(f.source); ok {
			f.marks, f.findings = f.marks&^unsettled, stored
		}
	}
}
