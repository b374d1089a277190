package churn

import (
	"path"
	"regexp"
	"strings"

	"github.com/batak-lang/batak/syntax"
)

func (e *editor) imports() {
	somewhere(e, func(f *file, i *syntax.Import) {
		switch choice := e.random.IntN(4); {
		case choice == 0:
			e.replace(f, i, "")
		case choice == 1 || i.OnDemand:
			e.after(f, i, oneOf(e.random, " import java.util.*;", " import java.util.function.*;", " import static java.lang.Math.*;"))
		default:
			e.replace(f, i.Path[len(i.Path)-1], "*")
		}
	})
}

// standIn declares a class with a name that some code uses, or returns "". Where it can, it extends the class that it
// hides, so that the code still compiles, but to something else.
func (e *editor) standIn(f *file, within syntax.Node, modifiers string) (name, text string) {
	types := nodes[*syntax.ClassType](within)
	if len(types) == 0 {
		return "", ""
	}
	name = oneOf(e.random, types...).Parts[0].Name.Text
	if strings.HasSuffix(name, "Exception") {
		return name, modifiers + "class " + name + " extends java.lang.RuntimeException { public " + name + "(java.lang.Object... any) {} }"
	}
	if home, hidden := e.topLevel(name); hidden != nil && home.namespace() != f.namespace() && hidden.Kind == syntax.Class {
		return name, modifiers + "class " + name + " extends " + home.namespace() + "." + name + " {}"
	}
	if e.random.IntN(4) > 0 { // what is left is sure to break the build
		return "", ""
	}
	return name, modifiers + "class " + name + " {}"
}

// hidingTopLevel adds a class to a package, where it shadows those imported on demand (JLS 6.4.1).
func (e *editor) hidingTopLevel() {
	somewhere(e, func(f *file, c *syntax.ClassDecl) {
		name, text := e.standIn(f, c, "public ")
		if added := path.Join(path.Dir(f.path), name+".java"); name != "" && f.Namespace != nil && e.draft[added] == "" {
			e.draft[added] = "package " + f.namespace() + ";\n\n" + text + "\n"
		}
	})
}

func (e *editor) hidingMember() {
	somewhere(e, func(f *file, c *syntax.ClassDecl) {
		if name, text := e.standIn(f, c, "public static "); name != "" {
			e.addMember(f, c, text)
		}
	})
}

// hidingInherited adds a member class that shadows the imports of the classes that inherit it (JLS 8.5).
func (e *editor) hidingInherited() {
	somewhere(e, func(f *file, c *syntax.ClassDecl) {
		if above, ancestor := e.ancestor(c); ancestor != nil {
			if name, text := e.standIn(f, c, "public static "); name != "" {
				e.addMember(above, ancestor, text)
			}
		}
	})
}

// renameFile changes a file's name alone, or that of its class too, in all the sources.
func (e *editor) renameFile() {
	f := e.file(oneOf(e.random, e.draft.sources()...))
	name := e.fresh("Renamed")
	if len(f.Classes) > 0 && e.coin() {
		e.renameEverywhere(f.Classes[0].Name.Text, name)
	}
	e.move(f, path.Join(path.Dir(f.path), name+".java"))
}

func (e *editor) renameEverywhere(old, name string) {
	word := regexp.MustCompile(`\b` + regexp.QuoteMeta(old) + `\b`)
	for _, source := range e.draft.sources() {
		e.draft[source] = word.ReplaceAllLiteralString(e.draft[source], name)
	}
}

// moveFile puts a file in another's folder, and as often as not in its package.
func (e *editor) moveFile() {
	somewhere(e, func(f *file, n *syntax.NamespaceDecl) {
		neighbour := e.file(oneOf(e.random, e.draft.sources()...))
		to := path.Join(path.Dir(neighbour.path), path.Base(f.path))
		if e.draft[to] != "" || neighbour.Namespace == nil {
			return
		}
		if e.coin() {
			e.replace(f, n, "package "+neighbour.namespace()+"; import "+f.namespace()+".*;")
		}
		e.move(f, to)
	})
}

func (e *editor) move(f *file, to string) {
	e.draft[to] = e.draft[f.path]
	delete(e.draft, f.path)
}

func (e *editor) deleteFile() {
	if sources := e.draft.sources(); len(sources) > 1 {
		delete(e.draft, oneOf(e.random, sources...))
	}
}
