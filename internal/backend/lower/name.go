package lower

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A lambda is a lowered Lambda that needs a method, with what that is named after.
type lambda struct {
	node     *typed.Lambda
	method   *types.Method // nil in an initialiser
	local    *types.Class  // the class, if it is within a body and the lambda is in the initialiser of one of its fields
	static   bool
	variable string // whose initialiser it stands in, if any
}

// Lambdas returns those of the class's own code that need a method, which is all without a Handle. They are in the
// order in which javac numbers them: that of the text, each after those inside it. It lowers every body.
func (c *Class) Lambdas() []*typed.Lambda {
	c.nameLambdas()
	nodes := make([]*typed.Lambda, len(c.lambdas))
	for i, l := range c.lambdas {
		nodes[i] = l.node
	}
	return nodes
}

// LambdaName returns the name of the method for one of Lambdas, such as "lambda$main$0". It lowers every body.
func (c *Class) LambdaName(x *typed.Lambda) string {
	c.nameLambdas()
	return c.names[x]
}

func (c *Class) nameLambdas() {
	if c.lowerAll(); c.names != nil || len(c.lambdas) == 0 {
		return
	}
	slices.SortStableFunc(c.lambdas, func(a, b lambda) int { return cmp.Compare(a.node.Span().End, b.node.Span().End) })
	c.names = make(map[*typed.Lambda]string, len(c.lambdas))
	plain, counts := 0, map[string]int{}
	for _, l := range c.lambdas {
		name, number := "lambda$"+l.around()+"$", plain
		if l.node.Closure.Serializable {
			name += strconv.FormatUint(uint64(uint32(hashCode(l.identity(c.Symbol())))), 16) + "$"
			counts[name]++
			number = counts[name]
		} else {
			plain++
		}
		c.names[l.node] = name + strconv.Itoa(number)
	}
}

func (l lambda) around() string {
	switch {
	case l.local != nil:
		return l.local.SimpleName
	case l.method != nil && !l.method.IsConstructor():
		return l.method.Name
	case l.static:
		return "static"
	}
	return "new"
}

// identity returns the text whose hash javac puts in the name of a serialisable lambda, so that a stream still finds
// the lambda after others are added. It spells classes as declared: where a build moves them must not matter either.
func (l lambda) identity(class *types.Class) string {
	var s spelling
	switch constructors := class.Members().Constructors; {
	case l.local != nil:
		s.typ(l.local.Self())
	case l.method != nil:
		s.method(l.method)
	case l.static || len(constructors) == 0:
		s.WriteString("()V")
	default:
		s.method(constructors[len(constructors)-1])
	}
	s.WriteString(":" + binaryName(l.node.Implements[0].Owner) + " ")
	if l.variable != "" {
		s.WriteString(l.variable + "=")
	}
	for _, local := range l.node.Closure.Locals {
		name := local.Name
		if local == l.node.Bound {
			name = "rec$"
		}
		s.typ(local.Type)
		s.WriteString(" " + name + ",")
	}
	return s.String()
}

func binaryName(c *types.Class) string {
	return strings.TrimPrefix(c.ID.Namespace+"."+c.ID.Name, ".")
}

// A spelling writes signatures (JVMS 4.7.9.1).
type spelling struct{ strings.Builder }

func (s *spelling) method(m *types.Method) {
	if len(m.TypeParams) > 0 {
		s.WriteByte('<')
		for _, v := range m.TypeParams {
			s.WriteString(v.Name)
			bounds := types.Components(v.Upper)
			if first, ok := bounds[0].(*types.Named); ok && first.Class.IsInterface() {
				s.WriteByte(':')
			}
			s.each(":", bounds)
		}
		s.WriteByte('>')
	}
	s.WriteByte('(')
	s.each("", m.Params)
	s.WriteByte(')')
	s.typ(m.Result)
	if slices.ContainsFunc(m.Throws, func(t types.Type) bool { _, ok := t.(*types.TypeVar); return ok }) {
		s.each("^", m.Throws)
	}
}

func (s *spelling) each(prefix string, list []types.Type) {
	for _, t := range list {
		s.WriteString(prefix)
		s.typ(t)
	}
}

func (s *spelling) typ(t types.Type) {
	switch t := t.(type) {
	case types.Basic:
		s.WriteByte("?V?ZBSCIJFD"[t])
	case *types.Array:
		s.each("[", []types.Type{t.Elem})
	case *types.TypeVar:
		s.WriteString("T" + t.Name + ";")
	case *types.Named:
		s.WriteByte('L')
		s.class(t)
		s.WriteByte(';')
	case *types.Wildcard:
		switch {
		case t.Super != nil:
			s.each("-", []types.Type{t.Super})
		case t.Extends != nil:
			s.each("+", []types.Type{t.Extends})
		default:
			s.WriteByte('*')
		}
	case *types.Intersection:
		s.typ(t.Types[0])
	}
}

func (s *spelling) class(t *types.Named) {
	if t.Outer != nil {
		s.class(t.Outer)
		s.WriteString("." + t.Class.SimpleName)
	} else {
		s.WriteString(strings.ReplaceAll(binaryName(t.Class), ".", "/"))
	}
	if len(t.Args) > 0 {
		s.WriteByte('<')
		s.each("", t.Args)
		s.WriteByte('>')
	}
}
