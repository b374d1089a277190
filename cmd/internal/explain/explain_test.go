package explain

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/batak-lang/batak/diag"
)

// declaredCodes returns each constant of type diag.Code in the module, with a file that declares it.
func declaredCodes(t *testing.T) map[diag.Code]string {
	codes := map[diag.Code]string{}
	err := filepath.WalkDir("../../..", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (entry.Name() == "testdata" || entry.Name() == ".git"):
			return filepath.SkipDir
		case !strings.HasSuffix(path, ".go"), strings.HasSuffix(path, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			spec, ok := node.(*ast.ValueSpec)
			if !ok || spec.Type == nil || types.ExprString(spec.Type) != "diag.Code" {
				continue
			}
			for _, value := range spec.Values {
				if code, err := strconv.Unquote(types.ExprString(value)); err == nil {
					codes[diag.Code(code)] = path
				}
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return codes
}

func TestEveryCodeIsExplainedOnce(t *testing.T) {
	declared := declaredCodes(t)
	kebab := regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`)
	explained := map[diag.Code]int{}
	for _, entry := range All() {
		explained[entry.Code]++
		switch {
		case declared[entry.Code] == "":
			t.Errorf("%s is explained, but no constant declares it", entry.Code)
		case !kebab.MatchString(string(entry.Code)):
			t.Errorf("%s is not kebab-case", entry.Code)
		case entry.Text == "":
			t.Errorf("%s has an empty explanation", entry.Code)
		}
	}
	for code, path := range declared {
		if explained[code] != 1 {
			t.Errorf("%s (%s) is explained %d times, want once", code, path, explained[code])
		}
	}
}

func TestLookup(t *testing.T) {
	for _, written := range []string{"unknown-code", "Unknown-Code", "error[unknown-code]:"} {
		if entry, err := Lookup(written); err != nil || entry.Code != codeUnknownCode {
			t.Errorf("Lookup(%q) = %v, %v", written, entry, err)
		}
	}
	_, err := Lookup("unknwon-code")
	if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || !strings.Contains(d.Notes[0], "unknown-code") {
		t.Errorf("a near miss gave %#v", err)
	}
}
