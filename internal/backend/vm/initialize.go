package vm

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

type initState uint8

const (
	uninitialized initState = iota
	initializing
	initialized
	erroneous
)

// initialize runs the static initialisers of c and its supertypes, unless that has begun (JLS 12.4.2).
func (m *Machine) initialize(c *Class) error {
	switch c.state {
	case initializing, initialized:
		return nil
	case erroneous:
		return m.Throw("java.lang.NoClassDefFoundError", "Could not initialize class "+c.name)
	}
	if c.inLibrary() {
		// A program that first prints from the bottom of a full stack must not lose System for good.
		defer m.openHeadroom()()
	}
	c.state = initializing
	err := m.initializeSupertypes(c)
	if err == nil {
		err = m.runStaticInit(c)
	}
	c.state = initialized
	if err != nil {
		c.state = erroneous
		for _, pc := range c.waiting {
			pc.op = opLink
		}
	}
	c.waiting = nil
	return err
}

func (m *Machine) initializeSupertypes(c *Class) error {
	if c.isInterface() || c.super == nil {
		return nil
	}
	if err := m.initialize(c.super); err != nil {
		return err
	}
	return m.initializeInterfaces(c, map[*Class]bool{})
}

// initializeInterfaces initialises the interfaces above c that have a default method. The library's are left until
// they are used, since no program can tell.
func (m *Machine) initializeInterfaces(c *Class, seen map[*Class]bool) error {
	isDefault := func(f *types.Method) bool { return !f.Flags.Has(types.Abstract | types.Static) }
	for _, i := range c.interfaces {
		if i.inLibrary() || seen[i] {
			continue
		}
		seen[i] = true
		err := m.initializeInterfaces(i, seen)
		if err == nil && slices.ContainsFunc(i.symbol.Members().Methods, isDefault) {
			err = m.initialize(i)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (m *Machine) runStaticInit(c *Class) error {
	body := c.code.StaticInit()
	if body == nil {
		return nil
	}
	_, err := m.invoke(newMethod(c, "<clinit>", func(c *compiler) { c.body(body.Block) }))
	if o := exception(err); o != nil && !o.class.IsSubtypeOf(m.Class("java.lang.Error")) {
		return m.throwNew("java.lang.ExceptionInInitializerError", "<init>(Throwable)", Ref(o))
	}
	return err
}

// link is the first run of an instruction that waits for something. It turns the instruction into its real self,
// so that no later run pays for a check.
func (m *Machine) link(pc *instr) error {
	if class := pc.site().initializes; class != nil {
		if err := m.initialize(class); err != nil {
			return err
		}
		if class.state == initializing {
			class.waiting = append(class.waiting, pc)
		}
	}
	pc.op = pc.linked
	if pc.op == opCallOn {
		m.inline(pc)
	}
	return nil
}

// inline replaces a call of a getter or an empty method. Neither can throw, so no stack trace misses it.
func (m *Machine) inline(call *instr) {
	callee := call.method()
	m.compile(callee)
	switch first := callee.code[0]; first.op {
	case opReturnVoid:
		call.op = opCheckNull
	case opGetInt, opGetLong, opGetRef:
		if then := callee.code[1]; first.b == 0 && then.a == first.a && (then.op == opReturn || then.op == opReturnRef) {
			call.op, call.k = first.op, first.k
		}
	}
}
