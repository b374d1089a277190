package vm

import (
	"fmt"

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
	body := newMethod(owner, "lambda", func(c *compiler) { c.lambdaBody(class) })
	body.lambda, body.hidden = e, e.Closure.Handle != nil
	class.lambda = &lambda{node: e, body: body}
	m.lambdas[e] = m.register(class)
	m.layOut(class)
	return class
}

// traceName returns the name of f in a stack trace. A lambda's ends in its number, which is worked out only here
// because it takes the code of the whole class.
func (f *method) traceName() string {
	if f.lambda == nil || f.hidden {
		return f.name
	}
	return f.owner.code.LambdaName(f.lambda)
}

// lambdaBody compiles the code of a lambda, which starts by casting its arguments and unpacking what it captured.
func (c *compiler) lambdaBody(class *Class) {
	e, self := class.lambda.node, c.reserve(1)
	for i, param := range e.Params {
		r := c.declare(param)
		for _, implemented := range e.Implements {
			if c.m.unit.NeedsCast(implemented.Params[i], param.Type) {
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
