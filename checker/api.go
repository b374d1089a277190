package checker

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/iface"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/api"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// Documented returns what a release exports, with the comments in the sources that it was checked or prepared from,
// which are none for a jar. It is nil if the release has no interface. Only batak's own `doc` can use the result.
func (b *Build) Documented(id ID, sources []*diag.Source) *api.Release {
	n, exports := b.lookup(types.ReleaseID(id)), b.exportsOf(id)
	if exports == nil {
		return nil
	}
	details := cmp.Or(b.detailsOf(types.ReleaseID(id)), Content{Sources: sources}.details(id))
	d := documenter{universe: b.universe, details: details, comments: map[*diag.Source][]syntax.Comment{}}
	release := &api.Release{Namespaces: map[string]api.Note{}}
	for _, src := range sources {
		file, _ := syntax.ParseOutline(src) // the check has reported its errors
		d.comments[src] = file.Comments
		if file.Namespace != nil && strings.Contains(src.Name, "package-info.") {
			release.Namespaces[syntax.Dotted(file.Namespace.Path)] = api.Note{Comment: d.commentBefore(src, file.Namespace)}
		}
	}
	if n.code != nil {
		d.written = n.code.load().Release
	}
	for c := range exports.Interface().All() {
		release.Classes = append(release.Classes, d.class(c))
	}
	return release
}

// A documenter finds the source of each entry of an interface.
type documenter struct {
	universe *types.Universe
	written  *decl.Release // nil for a jar
	details  *detail.Release
	comments map[*diag.Source][]syntax.Comment
}

func (d documenter) class(exported *iface.Class) *api.Class {
	c := &api.Class{Class: exported.Symbol}
	owners := d.owners(c.ID)
	if len(owners) > 0 {
		c.Note = d.note(owners[0].Scope, owners[0].Decl)
	}
	_, c.Deprecated = d.details.Class(exported.Symbol).Deprecation()
	for _, f := range exported.Fields {
		note, declared := d.fieldNote(owners, f)
		_, note.Deprecated = d.details.Field(declared).Deprecation()
		c.Fields = append(c.Fields, &api.Field{Field: f, Note: note, Literal: iface.Literal(f)})
	}
	for _, m := range exported.Methods {
		if m.Flags.Has(types.Exported) {
			c.Methods = append(c.Methods, d.method(owners, m))
		}
	}
	return c
}

// owners returns the source of a class and of its ancestors, since a written interface may list what it inherits.
func (d documenter) owners(id types.ClassID) (found []*decl.Class) {
	if d.written == nil || d.written.Class(id) == nil {
		return nil
	}
	for _, ancestor := range d.written.Class(id).Symbol.Ancestors() {
		if c := d.written.ClassOf(ancestor); c != nil {
			found = append(found, c)
		}
	}
	return found
}

// fieldNote also returns the field as the source declares it, where there is one.
func (d documenter) fieldNote(owners []*decl.Class, exported *types.Field) (api.Note, *types.Field) {
	for _, c := range owners {
		switch f := c.Field(c.Symbol.Members().Field(exported.Name)); {
		case f == nil:
		case f.Constant != nil:
			return d.note(c.Scope, f.Constant), f.Symbol
		case f.Decl != nil:
			return d.note(c.Scope, f.Decl), f.Symbol
		}
	}
	return api.Note{}, exported
}

func (d documenter) method(owners []*decl.Class, m *types.Method) *api.Method {
	result, descriptor := &api.Method{Method: m, Overrides: d.overridden(m)}, m.Descriptor()
	for _, c := range owners {
		i := slices.IndexFunc(c.Methods, func(w *decl.Method) bool { return w.Symbol.Name == m.Name && w.Symbol.Descriptor() == descriptor })
		if i < 0 {
			continue
		}
		if written := c.Methods[i].Decl; written != nil {
			result.Note = d.note(c.Scope, written)
		}
		for _, p := range c.Methods[i].Params {
			result.ParamNames = append(result.ParamNames, p.Name.Text)
		}
		m = c.Methods[i].Symbol
		break
	}
	_, result.Deprecated = d.details.Method(m).Deprecation()
	return result
}

// overridden follows JLS 8.4.8.1.
func (d documenter) overridden(m *types.Method) (found []*types.Method) {
	if m.Flags.Has(types.Static) {
		return nil
	}
	for _, ancestor := range m.Owner.Ancestors()[1:] {
		for _, other := range ancestor.Members().Named(m.Name) {
			if !other.Flags.Has(types.Static|types.Private) && types.IsSubsignature(m.Signature(), d.universe.SignatureIn(m.Owner.Self(), other)) {
				found = append(found, other)
			}
		}
	}
	return found
}

func (d documenter) note(scope *decl.Scope, at syntax.Node) api.Note {
	return api.Note{
		Comment: d.commentBefore(scope.Source(), at),
		Resolve: func(name string) (types.ClassID, bool) { return classNamed(scope, name) },
	}
}

func (d documenter) commentBefore(src *diag.Source, at syntax.Node) string {
	return detail.DocComment(src, d.comments[src], at)
}

func classNamed(scope *decl.Scope, name string) (types.ClassID, bool) {
	var major *syntax.Major
	if number, rest, ok := strings.Cut(name, "]"); ok {
		value, err := strconv.Atoi(strings.TrimPrefix(number, "["))
		if err != nil {
			return types.ClassID{}, false
		}
		major, name = &syntax.Major{Value: value}, rest
	}
	written := &syntax.ClassType{Major: major}
	for part := range strings.SplitSeq(name, ".") {
		if part == "" {
			return types.ClassID{}, false
		}
		written.Parts = append(written.Parts, syntax.TypePart{Name: syntax.Name{Text: part}})
	}
	if named, ok := scope.Type(written, new(diag.List)).(*types.Named); ok {
		return named.Class.ID, true
	}
	return types.ClassID{}, false
}
