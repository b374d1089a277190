package floors

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const (
	module = "github.com/batak-lang/batak"
	root   = "../../.."
)

// A sourceFile is a parsed file, named by its path from the module's root.
type sourceFile struct {
	name string
	tree *ast.File
}

func (f sourceFile) pkg() string { return path.Dir(f.name) }

// ownImports lists the folders of the module's packages that the file imports.
func (f sourceFile) ownImports() (folders []string) {
	for _, spec := range f.tree.Imports {
		if folder, ok := strings.CutPrefix(importPath(spec)+"/", module+"/"); ok {
			folders = append(folders, path.Clean(folder))
		}
	}
	return folders
}

func importPath(spec *ast.ImportSpec) string { return strings.Trim(spec.Path.Value, "\"`") }

// uses lists those of names that the file takes from a package, whatever it calls that package.
func (f sourceFile) uses(pkg string, names ...string) (found []string) {
	at := slices.IndexFunc(f.tree.Imports, func(spec *ast.ImportSpec) bool { return importPath(spec) == pkg })
	if at < 0 {
		return nil
	}
	local := path.Base(pkg)
	if alias := f.tree.Imports[at].Name; alias != nil {
		local = alias.Name
	}
	for node := range ast.Preorder(f.tree) {
		if selector, ok := node.(*ast.SelectorExpr); ok && slices.Contains(names, selector.Sel.Name) {
			if qualifier, ok := selector.X.(*ast.Ident); ok && qualifier.Name == local {
				found = append(found, pkg+"."+selector.Sel.Name)
			}
		}
	}
	return found
}

// productFiles parses the module's Go files, but for tests and the folders that the go command ignores.
func productFiles(t *testing.T) (files []sourceFile) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && (entry.Name() == "testdata" || strings.ContainsAny(entry.Name()[:1], "._")):
			return fs.SkipDir
		case entry.IsDir() || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		tree, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, name), nil, parser.SkipObjectResolution)
		files = append(files, sourceFile{name, tree})
		return err
	})
	if err != nil || !slices.ContainsFunc(files, func(f sourceFile) bool { return len(f.ownImports()) > 0 }) {
		t.Fatalf("found no module %s in %s (%v)", module, root, err)
	}
	return files
}
