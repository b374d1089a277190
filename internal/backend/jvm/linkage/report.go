package linkage

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// maxUsers is the number of classes that one diagnostic names.
const maxUsers = 3

// A fault is one thing that a dependency fails to supply, whoever uses it.
type fault struct {
	supplier        *Release
	needed, problem string
}

func (k *linker) report(supplier *Release, needed, problem string) {
	f, user := fault{supplier, needed, problem}, "`"+dotted(k.user.name)+"`"
	if k.users[f] == nil {
		k.faults = append(k.faults, f)
	}
	if !slices.Contains(k.users[f], user) {
		k.users[f] = append(k.users[f], user)
	}
}

func (k *linker) diagnostics() (list diag.List) {
	for _, f := range k.faults {
		users := k.users[f]
		who := strings.Join(users[:min(len(users), maxUsers)], ", ")
		if len(users) > maxUsers {
			who += fmt.Sprintf(" and %d more", len(users)-maxUsers)
		}
		list.Add(diag.Errorf(codeLinkage, nil, diag.Span{}, "%s needs %s, but %s %s", k.release.Label, f.needed, f.supplier.Label, f.problem)).
			Notef("it is used by %s", who).
			Helpf("select a release of %s that this jar was compiled against, or import the jar again with the right --dep", f.supplier.ID.Package)
	}
	return list
}

func describeClass(name string) string { return fmt.Sprintf("the class `%s`", dotted(name)) }

// describe spells a member as Java does, with the type that the JVM also matches.
func (m member) describe(owner string) string {
	owner = dotted(owner)
	if m.field {
		return fmt.Sprintf("the field `%s %s.%s`", javaTypes(m.descriptor), owner, m.name)
	}
	parameters, result, _ := strings.Cut(strings.TrimPrefix(m.descriptor, "("), ")")
	if m.name == constructor {
		return fmt.Sprintf("the constructor `%s(%s)`", owner, javaTypes(parameters))
	}
	return fmt.Sprintf("the method `%s %s.%s(%s)`", javaTypes(result), owner, m.name, javaTypes(parameters))
}

// javaTypes spells a run of field descriptors.
func javaTypes(descriptors string) string {
	primitives := map[byte]string{
		'B': "byte", 'C': "char", 'D': "double", 'F': "float", 'I': "int", 'J': "long", 'S': "short", 'Z': "boolean", 'V': "void",
	}
	var spelled []string
	for {
		element := strings.TrimLeft(descriptors, "[")
		if element == "" {
			return strings.Join(spelled, ", ")
		}
		name, rest := primitives[element[0]], element[1:]
		if element[0] == 'L' {
			name, rest, _ = strings.Cut(rest, ";")
		}
		spelled = append(spelled, dotted(name)+strings.Repeat("[]", len(descriptors)-len(element)))
		descriptors = rest
	}
}

const codeLinkage diag.Code = "broken-linkage"

func dotted(name string) string { return strings.ReplaceAll(name, "/", ".") }

func namespaceOf(name string) string { return dotted(name[:max(strings.LastIndex(name, "/"), 0)]) }
