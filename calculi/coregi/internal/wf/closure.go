package wf

import (
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// A parameter is C#i, a vertex of the type parameter dependency graph.
type parameter struct {
	class fj.ClassName
	index int
}

// A growth is an expansive edge: the `extends` of a class passes one of its variables on, inside a larger type.
type growth struct {
	class    *gi.Class
	from, to parameter
	within   gi.ClassType
}

// wfTenv2 is WF-TENV-2': no cycle of the dependency graph has an expansive edge, so that superclasses and type
// arguments lead to finitely many types. A cycle cannot leave a release, since imports have none.
func (c *checker) wfTenv2(classes []*gi.Class) {
	g, growths := dependencies(classes)
	component := g.components()
	reported, blamed := map[parameter]bool{}, map[*gi.Class]bool{}
	for _, e := range growths {
		cycle := component[e.from]
		if cycle != component[e.to] {
			continue
		}
		if v := e.class.Params[e.from.index]; !reported[cycle] && !blamed[e.class] {
			c.fail("WF-TENV-2", codeExpansive, e.class.SuperAt, "the superclass of %s leads to ever larger types", e.class.Self()).
				Notef("%s puts %s inside %s, and inheritance brings that back to %s as its %[2]s", e.within, v, e.within.Args.At(e.to.index), e.class.Text).
				Helpf("pass %s on as it is, or keep the larger type in a field and not in `extends`", v)
			blamed[e.class] = true
		}
		reported[cycle] = true
	}
}

// dependencies is Definition B.7.1.
func dependencies(classes []*gi.Class) (g graph[parameter], growths []growth) {
	g = graph[parameter]{}
	for _, d := range classes {
		for _, n := range classSubterms(d.Super) {
			for j, arg := range n.Args.Slice() {
				for _, v := range gi.FreeVars(arg) {
					from, to := parameter{d.Self().Name, slices.Index(d.Params, v)}, parameter{n.Name, j}
					if g[from] = append(g[from], to); arg != v {
						growths = append(growths, growth{d, from, to, n})
					}
				}
			}
		}
	}
	return g, growths
}

func classSubterms(t gi.Type) (all []gi.ClassType) {
	if n, ok := t.(gi.ClassType); ok {
		all = append(all, n)
	}
	_, args, _ := gi.Split(t)
	for _, arg := range args.Slice() {
		all = append(all, classSubterms(arg)...)
	}
	return all
}
