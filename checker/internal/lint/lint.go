// Package lint finds code that is correct, but may not do what its author thinks: two majors that meet where the types
// cannot keep them apart (mixed.go, split.go), and uses of what another release has deprecated (deprecated.go).
//
// It makes no pass of its own. The checker shows a [Linter] each call, field and class name as it resolves them, and
// almost all are dismissed by a comparison or two. Only a finding pays for a look at the syntax round it, where
// @SuppressWarnings may silence it.
//
// A warning depends only on the release and on what is below it, so it can be stored with the outcome of a check.
// What depends on the rest of the build is left as a [Write], for [SplitState] to judge once the build is whole.
package lint

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/batak-lang/batak/checker/internal/detail"
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// The codes of the warnings, by which @SuppressWarnings names them too.
const (
	CodeMixedMajors diag.Code = "mixed-majors"
	codeSplitState  diag.Code = "split-state"
	codeDeprecated  diag.Code = "deprecated"
)

// A Linter watches the check of one release. A nil Linter finds nothing. It is safe for concurrent use.
type Linter struct {
	u        *types.Universe
	release  types.ReleaseID
	details  func(types.ReleaseID) *detail.Release
	finished atomic.Bool // the release's scopes outlive its check, and go on naming classes

	mu       sync.Mutex
	warnings diag.List
	writes   []Write
}

// New returns a Linter for a release. Details gives those of a release below it, or nil.
func New(u *types.Universe, release types.ReleaseID, details func(types.ReleaseID) *detail.Release) *Linter {
	return &Linter{u: u, release: release, details: details}
}

// isForeign reports whether c is of another package's release.
func (l *Linter) isForeign(c *types.Class) bool {
	return l != nil && c.ID.Release.Versioned() && c.ID.Release != l.release
}

func warningf(code diag.Code, src *diag.Source, at diag.Span, format string, args ...any) *diag.Diagnostic {
	return message.About(diag.Warningf(code, src, at, format, args...), args...)
}

func (l *Linter) add(d *diag.Diagnostic) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.warnings = append(l.warnings, d)
}

// Finish returns what has been found within roots, the top-level classes and the final expression of each file, and is
// not suppressed. So an import is never warned of, as in JLS 9.6.4.6.
func (l *Linter) Finish(roots func() map[*diag.Source][]syntax.Node) (diag.List, []Write) {
	if l == nil {
		return nil, nil
	}
	l.finished.Store(true)
	if len(l.warnings)+len(l.writes) == 0 {
		return nil, nil
	}
	code := roots()
	warnings := slices.DeleteFunc(l.warnings, func(d *diag.Diagnostic) bool {
		return d.Code != CodeShadowedImport && isSilenced(d.Code, d.Span, code[d.Source])
	})
	writes := slices.DeleteFunc(l.writes, func(w Write) bool { return isSilenced(codeSplitState, w.Span, code[w.Source]) })
	return warnings, writes
}

func isSilenced(code diag.Code, at diag.Span, roots []syntax.Node) bool {
	holds := func(n syntax.Node) bool { return n.Span().Start <= at.Start && at.Start < n.Span().End }
	i := slices.IndexFunc(roots, holds)
	if i < 0 {
		return true
	}
	silenced := false
	var visit func(syntax.Node) bool
	visit = func(n syntax.Node) bool {
		if n == nil || !holds(n) {
			return false
		}
		silenced = silenced || silences(annotationsOf(n), code)
		if block, ok := n.(*syntax.Block); ok && block.Stmts == nil {
			for _, s := range block.Statements() { // of an outline
				syntax.Inspect(s, visit)
			}
		}
		return !silenced
	}
	syntax.Inspect(roots[i], visit)
	return silenced
}

func silences(annotations []*syntax.Annotation, code diag.Code) bool {
	suppress, _ := detail.Written(annotations, "java.lang", "SuppressWarnings")
	names := suppress["value"]
	if code == codeDeprecated { // code written for javac uses its names
		_, deprecated := detail.Written(annotations, "java.lang", "Deprecated")
		if deprecated || slices.Contains(names, "deprecation") || slices.Contains(names, "removal") {
			return true
		}
	}
	return slices.Contains(names, string(code))
}

func annotationsOf(n syntax.Node) []*syntax.Annotation {
	switch n := n.(type) {
	case *syntax.ClassDecl:
		return n.Modifiers.Annotations
	case *syntax.MethodDecl:
		return n.Modifiers.Annotations
	case *syntax.FieldDecl:
		return n.Modifiers.Annotations
	case *syntax.LocalDecl:
		return n.Modifiers.Annotations
	case *syntax.Param:
		return n.Modifiers.Annotations
	case *syntax.Catch:
		return n.Modifiers.Annotations
	case *syntax.EnumConstant:
		return n.Annotations
	}
	return nil
}
