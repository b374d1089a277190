package churn

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/syntax"
)

// An Insertion is an everyday edit that leaves the code compiling, for a benchmark to time.
type Insertion struct {
	Path   string
	offset int32
	format string
}

// Apply returns a file's new text. It is another for each n, so no cache has seen it.
func (i Insertion) Apply(text string, n int) string {
	return text[:i.offset] + fmt.Sprintf(i.format, n) + text[i.offset:]
}

// InBodies picks n of a tree's methods, all with the same odds, to get one more statement.
func InBodies(tree Tree, n int) ([]Insertion, error) {
	return sample(tree, n, "no method has a body", func(f *file) (found []Insertion) {
		for _, m := range nodes[*syntax.MethodDecl](f.File) {
			if m.Body != nil && !m.IsConstructor() {
				found = append(found, Insertion{f.path, m.Body.Start + 1, "\nSystem.out.println(%d);"})
			}
		}
		return found
	})
}

// InLittleUsedClasses picks n of the top-level classes that one to five other files name, to get a public method.
func InLittleUsedClasses(tree Tree, n int) ([]Insertion, error) {
	const few = 5
	files, word := map[string]int{}, regexp.MustCompile(`\b\p{Lu}\w*`)
	for _, text := range tree {
		for _, name := range slices.Compact(slices.Sorted(slices.Values(word.FindAllString(text, -1)))) {
			files[name]++
		}
	}
	return sample(tree, n, "no class is named by just a few other files", func(f *file) (found []Insertion) {
		for _, c := range f.Classes {
			if others := files[c.Name.Text] - 1; c.Kind == syntax.Class && others >= 1 && others <= few {
				found = append(found, Insertion{f.path, c.Body.Close.Start, "public int added%d() { return 1; }\n"})
			}
		}
		return found
	})
}

// sample always picks the same places of the same tree. It holds one file's syntax at a time.
func sample(tree Tree, n int, lack string, places func(*file) []Insertion) ([]Insertion, error) {
	var all []Insertion
	for _, path := range tree.sources() {
		parsed, _ := syntax.Parse(diag.NewSource(path, tree[path]))
		all = append(all, places(&file{parsed, path, tree[path]})...)
	}
	if len(all) == 0 {
		return nil, errors.New(lack)
	}
	random, picked := rand.New(rand.NewPCG(1, 0)), make([]Insertion, n)
	for i := range picked {
		picked[i] = oneOf(random, all...)
	}
	return picked, nil
}
