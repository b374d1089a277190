package churn

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/syntax"
)

// A kind is one way to edit. It changes the editor's draft, or leaves it alone if it finds no place.
type kind struct {
	name  string
	apply func(*editor)
}

func kinds() []kind {
	return []kind{
		{"body", (*editor).body},
		{"same size and time", (*editor).digit},
		{"constant", (*editor).constant},
		{"comment", (*editor).comment},
		{"syntax error", (*editor).syntaxError},
		{"dependency", (*editor).dependency},
		{"signature", (*editor).signature},
		{"field's type", (*editor).fieldType},
		{"modifier", (*editor).modifier},
		{"throws", (*editor).throws},
		{"new method", (*editor).newMethod},
		{"deleted member", (*editor).deleteMember},
		{"overload", (*editor).overload},
		{"override", (*editor).override},
		{"hiding field", (*editor).hidingField},
		{"deprecation", (*editor).deprecate},
		{"supertype", (*editor).supertype},
		{"type parameter", (*editor).typeParameter},
		{"functional interface", (*editor).functional},
		{"enum constant", (*editor).enumConstant},
		{"record component", (*editor).component},
		{"permits", (*editor).permits},
		{"retention", (*editor).retention},
		{"annotation's target", (*editor).target},
		{"import", (*editor).imports},
		{"hiding top-level class", (*editor).hidingTopLevel},
		{"hiding member class", (*editor).hidingMember},
		{"hiding inherited class", (*editor).hidingInherited},
		{"renamed file", (*editor).renameFile},
		{"moved file", (*editor).moveFile},
		{"deleted file", (*editor).deleteFile},
	}
}

// Kinds names the kinds of edit.
func Kinds() []string {
	var names []string
	for _, k := range kinds() {
		names = append(names, k.name)
	}
	return names
}

// An editor deals the kinds of edit like a deck of cards, so that a short run meets them all.
type editor struct {
	random *rand.Rand
	deck   []kind
	parsed map[string]*file
	serial int
	draft  Tree
}

func newEditor(random *rand.Rand) *editor { return &editor{random: random, parsed: map[string]*file{}} }

// next edits a copy of a tree, and names the kind of edit. A comment fits anywhere, so it ends if the tree has a source.
func (e *editor) next(tree Tree) (Tree, string) {
	for {
		if len(e.deck) == 0 {
			e.deck = shuffled(e.random, kinds())
		}
		k := e.deck[0]
		e.deck = e.deck[1:]
		if edited := e.edit(tree, k.apply); !maps.Equal(tree, edited) {
			return edited, k.name
		}
	}
}

func (e *editor) edit(tree Tree, apply func(*editor)) Tree {
	e.draft = maps.Clone(tree)
	apply(e)
	return e.draft
}

// fresh returns a name that nothing has yet.
func (e *editor) fresh(stem string) string {
	e.serial++
	return fmt.Sprintf("%s%d", stem, e.serial)
}

// A file is a parsed source.
type file struct {
	*syntax.File
	path, text string
}

func (e *editor) file(path string) *file {
	if f := e.parsed[path]; f == nil || f.text != e.draft[path] {
		tree, _ := syntax.Parse(diag.NewSource(path, e.draft[path]))
		e.parsed[path] = &file{tree, path, e.draft[path]}
	}
	return e.parsed[path]
}

func (f *file) of(n syntax.Node) string { return f.text[n.Span().Start:n.Span().End] }

func (f *file) namespace() string {
	if f.Namespace == nil {
		return ""
	}
	return syntax.Dotted(f.Namespace.Path)
}

// splice replaces a stretch of a file. Several splices of one file must go from its end to its start.
func (e *editor) splice(f *file, start, end int32, text string) {
	e.draft[f.path] = e.draft[f.path][:start] + text + e.draft[f.path][end:]
}

func (e *editor) replace(f *file, n syntax.Node, text string) {
	e.splice(f, n.Span().Start, n.Span().End, text)
}

func (e *editor) before(f *file, n syntax.Node, text string) {
	e.splice(f, n.Span().Start, n.Span().Start, text)
}

func (e *editor) after(f *file, n syntax.Node, text string) {
	e.splice(f, n.Span().End, n.Span().End, text)
}

// exchange swaps two nodes, of which a comes first.
func (e *editor) exchange(f *file, a, b syntax.Node) {
	e.replace(f, b, f.of(a))
	e.replace(f, a, f.of(b))
}

// addMember puts a member at the end of a class. The semicolon ends an enum's constants, and is harmless elsewhere.
func (e *editor) addMember(f *file, c *syntax.ClassDecl, text string) {
	e.splice(f, c.Body.Close.Start, c.Body.Close.Start, "; "+text+"\n")
}

// somewhere calls edit on the nodes of one type in a random order, until it changes the draft.
func somewhere[N syntax.Node](e *editor, edit func(*file, N)) {
	start := maps.Clone(e.draft)
	for _, path := range shuffled(e.random, e.draft.sources()) {
		f := e.file(path)
		for _, n := range shuffled(e.random, nodes[N](f.File)) {
			if edit(f, n); !maps.Equal(start, e.draft) {
				return
			}
		}
	}
}

func nodes[N syntax.Node](root syntax.Node) []N {
	var found []N
	syntax.Inspect(root, func(n syntax.Node) bool {
		if match, ok := n.(N); ok {
			found = append(found, match)
		}
		return true
	})
	return found
}

func members[M syntax.Member](c *syntax.ClassDecl) []M {
	var found []M
	for _, m := range c.Body.Members {
		if match, ok := m.(M); ok {
			found = append(found, match)
		}
	}
	return found
}

// reaches guesses whether another file uses a declaration: one has its name and that of its file's first class.
func (e *editor) reaches(f *file, flags syntax.Flags, name syntax.Name) bool {
	if flags.Has(syntax.Private) || len(f.Classes) == 0 {
		return false
	}
	for path, text := range e.draft {
		if path != f.path && strings.Contains(text, f.Classes[0].Name.Text) && strings.Contains(text, name.Text) {
			return true
		}
	}
	return false
}

// parent guesses one of the direct supertypes of a class, among the top-level classes of the tree.
func (e *editor) parent(c *syntax.ClassDecl) (*file, *syntax.ClassDecl) {
	for _, t := range shuffled(e.random, append([]syntax.Type{c.Extends}, c.Implements...)) {
		if named, ok := t.(*syntax.ClassType); ok {
			if f, found := e.topLevel(named.Parts[len(named.Parts)-1].Name.Text); found != nil && found != c {
				return f, found
			}
		}
	}
	return nil, nil
}

// ancestor is a class's parent, or as often one further up.
func (e *editor) ancestor(c *syntax.ClassDecl) (*file, *syntax.ClassDecl) {
	f, parent := e.parent(c)
	if parent != nil && e.coin() {
		if g, further := e.ancestor(parent); further != nil {
			return g, further
		}
	}
	return f, parent
}

func (e *editor) topLevel(name string) (*file, *syntax.ClassDecl) {
	for _, path := range e.draft.sources() {
		if strings.HasSuffix(path, "/"+name+".java") {
			if f := e.file(path); len(f.Classes) > 0 {
				return f, f.Classes[0]
			}
		}
	}
	return nil, nil
}

func (e *editor) coin() bool { return e.random.IntN(2) == 0 }

func oneOf[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

func shuffled[T any](random *rand.Rand, items []T) []T {
	items = slices.Clone(items)
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items
}
