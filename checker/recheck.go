package checker

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/syntax"
)

// Recheck is [Build.CheckContext], but checks only the files whose meaning can have changed since last, which may be
// nil. It returns a record even if the release has errors. Files are told apart by name.
//
// The caller vouches that the Java library, the options and the releases below r are as they were for last. The one
// exception is that r may have gained dependencies, as it does with its tests.
//
// A record that has not been through [Record.Bytes] also holds the syntax that was read for it, which serves again
// for a file that comes as the same *diag.Source. The back end may be started twice; only the last start counts.
func (b *Build) Recheck(ctx context.Context, r Release, sources []*diag.Source, last *Record) (Result, *Record, error) {
	p, err := b.newPlan(ctx, r, byName(sources), last)
	if err != nil {
		return Result{}, nil, err
	}
	if result, ok := b.recheckBodies(ctx, r, p); ok {
		return result, p.next, nil
	}
	in, err := b.readProject(ctx, r, sources, p.parse)
	if err != nil {
		return Result{}, nil, err
	}
	in.plan = p
	result, err := b.checkContext(ctx, in)
	if err != nil {
		return Result{}, nil, err
	}
	return result, p.next, nil
}

// A plan is the way from one record to the next. A nil plan checks every file, and makes no record.
type plan struct {
	last, next *Record // last is empty if there is none to go by
	sources    []*diag.Source
	files      []plannedFile
	bySource   map[*diag.Source]*plannedFile
	gained     []types.ReleaseID // the new dependencies
	bodiesOnly bool              // the declarations are those of last, and have no errors
}

type plannedFile struct {
	*fileRecord             // in the next record
	old         *fileRecord // empty for a new file
	source      *diag.Source
	chosen      bool         // it is to be checked
	found       findings     // of old, unless it is edited
	parsed      *syntax.File // whole, with its errors; nil unless it is edited or unsettled
	errors      diag.List
}

// identityOf covers what the checker knows to affect every file.
func (b *Build) identityOf(r Release) string {
	level := 0
	if b.level != nil {
		level = b.level.Version
	}
	return fmt.Sprint(r.ID, r.Quiet, b.jdk == nil, level, b.substitutes)
}

// newPlan finds the files that are edited or unsettled, and parses them.
func (b *Build) newPlan(ctx context.Context, r Release, sources []*diag.Source, last *Record) (*plan, error) {
	p := &plan{
		next:    &Record{identity: b.identityOf(r), files: make([]fileRecord, len(sources))},
		sources: sources, files: make([]plannedFile, len(sources)), bySource: map[*diag.Source]*plannedFile{},
	}
	for _, id := range r.Dependencies {
		p.next.dependencies = append(p.next.dependencies, fmt.Sprint(id))
	}
	if p.last = last; !b.canFollow(r, p) {
		p.last = &Record{dependencies: p.next.dependencies}
	}
	for i, id := range releaseIDs(r.Dependencies) {
		if !slices.Contains(p.last.dependencies, p.next.dependencies[i]) {
			p.gained = append(p.gained, id)
		}
	}
	for i, src := range sources {
		p.files[i] = plannedFile{fileRecord: &p.next.files[i], old: p.last.file(src.Name), source: src}
		p.bySource[src] = &p.files[i]
	}
	if err := parallel(ctx, len(sources), func(i int) { p.files[i].compare() }); err != nil {
		return nil, err
	}
	p.bodiesOnly = p.last.exported != "" && len(p.gained) == 0 && len(p.files) == len(p.last.files) &&
		!slices.ContainsFunc(p.files, func(f plannedFile) bool { return f.outline != f.old.outline || len(f.errors) > 0 })
	return p, nil
}

// canFollow reports whether the last record is of the same release, with no fewer dependencies and none in doubt.
func (b *Build) canFollow(r Release, p *plan) bool {
	if p.last == nil || p.last.identity != p.next.identity || !b.isSound(r) {
		return false
	}
	if len(b.substitutes) > 0 {
		return slices.Equal(p.last.dependencies, p.next.dependencies)
	}
	names := slices.CompactFunc(slices.Clone(p.sources), func(a, b *diag.Source) bool { return a.Name == b.Name })
	return len(names) == len(p.sources) &&
		!slices.ContainsFunc(p.last.dependencies, func(id string) bool { return !slices.Contains(p.next.dependencies, id) })
}

func (r *Record) file(name string) *fileRecord {
	if i, ok := slices.BinarySearchFunc(r.files, name, func(f fileRecord, name string) int { return cmp.Compare(f.name, name) }); ok {
		return &r.files[i]
	}
	return &fileRecord{}
}

// hashOf hashes the text that some pieces make up.
func hashOf(pieces ...string) string {
	h := sha256.New()
	for _, piece := range pieces {
		h.Write(text.Bytes(piece))
	}
	return string(h.Sum(nil)[:16])
}

// compare starts the file's next record from its last.
func (f *plannedFile) compare() {
	*f.fileRecord = *f.old
	f.name, f.text = f.source.Name, hashOf(f.source.Text)
	if f.tree != nil && f.tree.Source != f.source {
		f.tree = nil
	}
	var damage error
	if f.text == f.old.text && !f.is(unsettled) {
		if f.found, damage = restoreFindings(f.old.findings, f.source); damage == nil {
			return
		}
	}
	f.parsed, f.errors = syntax.Parse(f.source)
	f.chosen, f.outline, f.tree = true, outlineHash(f.parsed), nil
	if len(f.errors) == 0 {
		f.tree = f.parsed
	}
}

// outlineHash covers all of a file but the bodies of its classes' methods, constructors and initialisers, on which
// no other file can depend.
func outlineHash(file *syntax.File) string {
	var kept []string
	var from int32
	var cut func(*syntax.ClassDecl)
	cut = func(c *syntax.ClassDecl) {
		for _, member := range c.Body.Members {
			var body *syntax.Block
			switch member := member.(type) {
			case *syntax.ClassDecl:
				cut(member)
			case *syntax.MethodDecl:
				body = member.Body
			case *syntax.Initializer:
				body = member.Body
			}
			if body != nil && from <= body.Start && body.Start < body.End {
				kept, from = append(kept, file.Source.Text[from:body.Start], "{}"), body.End
			}
		}
	}
	for _, c := range file.Classes {
		cut(c)
	}
	return hashOf(append(kept, file.Source.Text[from:])...)
}

// parse gives the syntax of a file. One that is neither edited nor unsettled has no errors, so an outline will do.
func (p *plan) parse(src *diag.Source) (*syntax.File, diag.List) {
	f := p.bySource[src]
	if f.parsed != nil {
		return f.parsed, f.errors
	}
	if f.tree == nil {
		f.tree, _ = syntax.ParseOutline(src)
	}
	return f.tree, nil
}

// checks reports whether a file is to be checked.
func (p *plan) checks(src *diag.Source) bool { return p == nil || p.bySource[src].chosen }
