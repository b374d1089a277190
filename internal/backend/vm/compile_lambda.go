package vm

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A lambda is what the class of a lambda expression has in the place of a declaration.
type lambda struct {
	node *typed.Lambda
	body *method
}

func (c *compiler) lambda(e *typed.Lambda, dst reg) reg {
	class := c.lambdaClass(e)
	if e.Bound != nil {
		receiver := c.push(e.Receiver)
		c.regs[variable{local: e.Bound}] = receiver
		c.checkNull(e, receiver)
	}
	if len(class.captures) == 0 {
		c.constRef(dst, c.m.newInstance(class))
		return dst
	}
	object := c.allocate(e, class)
	c.enclose(e, class, object, nil)
	return object
}

func (c *compiler) lambdaClass(e *typed.Lambda) *Class {
	m, owner := c.m, c.f.owner
	if class := m.lambdas[e]; class != nil {
		return class
	}
	class := &Class{name: fmt.Sprintf("%s$$Lambda$%d", owner.name, len(m.lambdas)+1), super: m.objectClass, state: initialized}
	for _, t := range types.Components(e.Type()) {
		class.interfaces = append(class.interfaces, m.classOf(t))
	}
	body := newMethod(owner, lambdaName(c.f.name), func(c *compiler) { c.lambdaBody(class) })
	body.lambda, body.hidden = e, e.Reference
	class.lambda = &lambda{node: e, body: body}
	m.lambdas[e] = m.register(class)
	m.layOut(class)
	return class
}

// lambdaName names a lambda after the method around it, as javac does.
func lambdaName(around string) string {
	switch {
	case around == types.ConstructorName:
		around = "new"
	case around == "<clinit>":
		around = "static"
	case strings.HasPrefix(around, "lambda$"):
		return around
	}
	return "lambda$" + around
}

// traceName returns the name of f in a stack trace. A lambda's ends in its number, which is worked out only here
// because it takes the code of the whole class.
func (m *Machine) traceName(f *method) string {
	if f.lambda == nil {
		return f.name
	}
	return fmt.Sprintf("%s$%d", f.name, slices.Index(m.lambdasOf(f.owner), f.lambda))
}

// lambdasOf returns the lambda expressions of c as javac numbers them: in the order of the text, each after those
// inside it.
func (m *Machine) lambdasOf(c *Class) []*typed.Lambda {
	if c.lambdas != nil {
		return c.lambdas
	}
	for _, body := range append(m.memberBodies(c), m.staticInit(c)) {
		if body == nil {
			continue
		}
		typed.Walk(body.Block, func(n typed.Node) bool {
			if e, ok := n.(*typed.Lambda); ok && !e.Reference {
				c.lambdas = append(c.lambdas, e)
			}
			return true
		})
	}
	slices.SortFunc(c.lambdas, func(a, b *typed.Lambda) int {
		return cmp.Or(cmp.Compare(a.Span().End, b.Span().End), cmp.Compare(b.Span().Start, a.Span().Start))
	})
	return c.lambdas
}

// lambdaBody compiles the code of a lambda, which starts by casting its arguments and unpacking what it captured.
func (c *compiler) lambdaBody(class *Class) {
	e, self := class.lambda.node, c.reserve(1)
	for i, param := range e.Params {
		r := c.declare(param)
		for _, implemented := range e.Implements {
			if c.m.needsCast(c.m.method(implemented).symbol.Params[i], param.Type) {
				c.cast(e, r, r, param.Type)
				break
			}
		}
	}
	for _, captured := range class.captures {
		c.regs[captured.variable] = c.reserve(1)
		c.get(nil, captured.field, self, c.regs[captured.variable])
	}
	c.body(e.Body)
}
