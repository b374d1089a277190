package decl

import (
	"fmt"
	"strconv"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// DeclareLocal enters a local class with its member classes, and returns it with the scope of what follows it.
// Static says that there is no enclosing instance. Each call makes a new symbol, with the same ID.
func (s *Scope) DeclareLocal(d *syntax.ClassDecl, static bool, report *diag.List) (*Class, *Scope) {
	s.class.checkNotEnclosing(d, report)
	for link := s; link != nil && !link.body; link = link.parent {
		if link.local != nil && link.local.SimpleName == d.Name.Text {
			reportDuplicateClass(s.Source(), d, s.release().ClassOf(link.local), report)
			break
		}
	}
	c := s.enter(d, s.class.localID(d.Body), types.Local, report)
	c.completeLocal(static, report)
	return c, s.extend(Scope{local: c.Symbol})
}

// DeclareAnonymous enters an anonymous class, or the body of an enum constant, that extends or implements super.
// It reports a final or enum super at span. The caller adds the constructor to the symbol's Members.
func (s *Scope) DeclareAnonymous(body *syntax.ClassBody, super *types.Named, span diag.Span, static bool, report *diag.List) *Class {
	c := s.newClass(s.class.localID(body), "", types.Anonymous, body)
	c.span = diag.Span{Start: body.Start, End: body.Start + 1}
	c.stage, c.bases, c.supers = headerBegun, []*types.Class{super.Class}, []supertype{{super, span}}
	header := c.Symbol.Header()
	switch constant := s.class.constantWith(body); {
	case constant != nil:
		header.Super, c.span = super, constant.Name.Span()
		c.Symbol.Flags = types.Final
	case super.Class.IsInterface():
		header.Super, header.Interfaces = s.release().universe.Object(), []*types.Named{super}
	default:
		header.Super = super
		c.checkExtensible(s.resolver(report), super.Class, span)
	}
	c.enterBody(s, report)
	c.completeLocal(static, report)
	return c
}

func (c *Class) constantWith(body *syntax.ClassBody) *syntax.EnumConstant {
	for _, constant := range c.Body.Constants {
		if constant.Body == body {
			return constant
		}
	}
	return nil
}

// completeLocal finishes a local group. The flag is set only now, since unlike a static class, a class without an
// enclosing instance still sees the type parameters of its method.
func (c *Class) completeLocal(static bool, report *diag.List) {
	if static {
		c.Symbol.Flags |= types.Static
	}
	group := c.group(nil)
	findHierarchy(group, report)
	complete(group, report)
}

// localID returns the ID of the local or anonymous class directly within c that has the body.
func (c *Class) localID(body *syntax.ClassBody) types.ClassID {
	c.localNamesOnce.Do(func() {
		n := localNamer{class: c, counts: map[string]int{}}
		c.localNames = map[*syntax.ClassBody]string{}
		for _, constant := range c.Body.Constants {
			n.creation(nil, constant.Args, constant.Body)
		}
		for _, member := range c.Body.Members {
			if _, nested := member.(*syntax.ClassDecl); !nested {
				n.walk(member)
			}
		}
	})
	id := c.Symbol.ID
	if name, ok := c.localNames[body]; ok {
		id.Name = name
	} else { // The code is not part of the class's own syntax.
		id.Name = fmt.Sprintf("%s$0%d", id.Name, body.Start)
	}
	return id
}

// A localNamer numbers the local and anonymous classes of one class in the order in which javac meets them.
// That is source order, except round a call: plain arguments come first, then the receiver, then the arguments
// whose type may depend on the method.
type localNamer struct {
	class  *Class
	counts map[string]int
}

func (n localNamer) walk(node syntax.Node) {
	if node == nil {
		return
	}
	syntax.Inspect(node, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.ClassDecl:
			n.name(node.Body, node.Name.Text)
		case *syntax.New:
			n.creation(node.Outer, node.Args, node.Body)
		case *syntax.Call:
			n.arguments(node.Args, false)
			n.walk(node.X)
			n.arguments(node.Args, true)
		default:
			return true
		}
		return false
	})
}

func (n localNamer) creation(outer syntax.Expr, args []syntax.Expr, body *syntax.ClassBody) {
	n.walk(outer)
	n.arguments(args, false)
	if body != nil {
		n.name(body, "")
	}
	n.arguments(args, true)
}

func (n localNamer) arguments(args []syntax.Expr, deferred bool) {
	for _, arg := range args {
		if isDeferred(arg) == deferred {
			n.walk(arg)
		}
	}
}

func isDeferred(arg syntax.Expr) bool {
	switch arg := arg.(type) {
	case *syntax.Lambda, *syntax.MethodRef, *syntax.Paren, *syntax.Conditional, *syntax.SwitchExpr:
		return true
	case *syntax.New:
		return arg.Type != nil && arg.Type.Parts[len(arg.Type.Parts)-1].Diamond
	}
	return false
}

func (n localNamer) name(body *syntax.ClassBody, simpleName string) {
	for id := n.class.Symbol.ID; ; {
		n.counts[simpleName]++
		id.Name = n.class.Symbol.ID.Name + "$" + strconv.Itoa(n.counts[simpleName]) + simpleName
		if n.class.Release.byID[id] == nil {
			n.class.localNames[body] = id.Name
			return
		}
	}
}
