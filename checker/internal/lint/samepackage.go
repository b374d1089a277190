package lint

import (
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
)

// CodeShadowedImport cannot be suppressed, since the driver refuses to store sources that have it.
const CodeShadowedImport diag.Code = "shadowed-import"

// UseNeighbour is told of a simple name that means a dependency's class of the file's own package, though an import on
// demand has such a class too. Written is how an import names c.
func (l *Linter) UseNeighbour(src *diag.Source, at diag.Span, c *types.Class, written, imported string) {
	if l == nil || l.finished.Load() {
		return
	}
	l.add(warningf(CodeShadowedImport, src, at, "%s means %s, of this file's own package, and not %s", c.SimpleName, message.As(written, c), imported).
		Notef("in a published release or a bundle it would mean %s, so neither can be made of this code", imported).
		Helpf("say which you mean: import %s;", written))
}
