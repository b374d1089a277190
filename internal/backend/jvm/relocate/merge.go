package relocate

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jar"
)

// A Part is what one release adds to a program's jar.
type Part struct {
	Label string
	Files []jar.Entry
}

// Merge joins parts into the files of one jar. Where two have different files of
// one name, lists of services and licence texts are joined. Otherwise the first
// wins, as on a class path, with a warning.
func Merge(parts ...Part) ([]jar.Entry, diag.List, error) {
	type origin struct {
		index int
		label string
	}
	var files []jar.Entry
	var warnings diag.List
	origins := map[string]origin{}
	for _, part := range parts {
		for _, f := range part.Files {
			first, seen := origins[f.Name]
			switch {
			case !seen:
				origins[f.Name] = origin{len(files), part.Label}
				files = append(files, f)
			case files[first.index].SameContent(f):
			case strings.HasPrefix(f.Name, servicesDir) || isLicence(f.Name):
				var err error
				if files[first.index], err = join(files[first.index], f); err != nil {
					return nil, nil, fmt.Errorf("cannot join the files of %s and %s: %w", first.label, part.Label, err)
				}
			case strings.HasPrefix(f.Name, "META-INF/maven/"): // only says how the jar was built
			default:
				warnings.Add(diag.Warningf(codeResourceClash, nil, diag.Span{},
					"%s and %s hold different files named `%s`", first.label, part.Label, f.Name)).
					Notef("a jar has one file of each name, so both will read that of %s", first.label)
			}
		}
	}
	return files, warnings, nil
}

// join puts one text after another. ServiceLoader skips blank lines and repeated providers.
func join(first, second jar.Entry) (jar.Entry, error) {
	start, err := first.Unpack()
	rest, otherErr := second.Unpack()
	return jar.Pack(jar.File{Name: first.Name, Data: slices.Concat(start, []byte("\n"), rest)}), cmp.Or(err, otherErr)
}

func isLicence(name string) bool {
	dir, base := path.Split(strings.ToUpper(name))
	if isClass(name) || dir != "" && dir != "META-INF/" {
		return false
	}
	return slices.ContainsFunc([]string{"LICENSE", "LICENCE", "NOTICE", "COPYING", "DEPENDENCIES"}, func(word string) bool {
		return base == word || base == word+".TXT" || base == word+".MD"
	})
}
