package body

import (
	"path"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

const packageInfo = "package-info"

// Packages returns the namespaces of a release that javac writes a class for: those whose package-info has an
// annotation, retained or not. Of two files for one namespace, the first counts.
func (c *Checker) Packages(release *decl.Release) (packages []typed.Package) {
	seen := map[string]bool{}
	for i, unit := range release.Units() {
		if unit.Line == nil || len(unit.Line.Annotations) == 0 || seen[unit.Namespace] ||
			!strings.HasPrefix(path.Base(filepath.ToSlash(unit.Source.Name)), packageInfo+".") {
			continue
		}
		seen[unit.Namespace] = true
		symbol := types.NewClass(types.ClassID{Release: release.ID(), Namespace: unit.Namespace, Name: packageInfo}, packageInfo, nil)
		symbol.Kind, symbol.Flags = types.KindInterface, types.Abstract|types.Implicit
		k, scope := &class{run: c.newRun(unit.Source, new(diag.List)), sym: symbol}, release.UnitScope(i)
		a := annotator{class: k, scope: scope, env: k.enter(scope, true)}
		packages = append(packages, typed.Package{
			Symbol: symbol, Source: unit.Source, Span: unit.Line.Span(), Annotations: a.placed(a.uses(unit.Line.Annotations), onAnything),
		})
	}
	return packages
}
