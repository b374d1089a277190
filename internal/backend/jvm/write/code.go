package write

import (
	"errors"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/asm"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A coder writes the code of one method from its lowered tree, in the order and on the lines that javac does.
// Helpful messages of NullPointerException are read off the code, so its variables take javac's slots too.
type coder struct {
	*class
	*bench
	result types.Type

	self     asm.Var    // this; 0 in static code
	around   asm.Var    // the enclosing instance, in a constructor, which may need it before its field can be read
	enum     [2]asm.Var // the name and the ordinal, in an enum's constructor
	exit     *exit
	bindings []asm.Var // the pattern variables in scope

	lineSpan diag.Span // of the line that was looked up last
	line     int
}

// A bench holds the buffers for one method at a time.
type bench struct {
	asm  *asm.Method
	vars map[*typed.Local]asm.Var
}

// generate returns the Code attribute that write makes. A limit that it passes is reported at a declaration.
func (k *class) generate(at diag.Span, result types.Type, write func(*coder)) classfile.Attribute {
	b := &k.bench
	if b.asm == nil {
		b.asm = new(asm.Method)
	}
	reported := len(k.report)
	for wide := false; ; wide = true {
		b.asm.Start(k.pool)
		if b.asm.Wide = wide; b.vars == nil || len(b.vars) > 64 { // clearing a map costs its greatest size
			b.vars = map[*typed.Local]asm.Var{}
		}
		clear(b.vars)
		write(&coder{class: k, bench: b, result: result})
		data, err := b.asm.Finish()
		if errors.Is(err, asm.ErrFarJump) && !wide {
			k.report = k.report[:reported]
			continue
		}
		if err != nil {
			k.reportCode(at, err)
		}
		return k.pool.Attribute("Code", data)
	}
}

func (k *class) reportCode(at diag.Span, err error) {
	switch {
	case errors.Is(err, asm.ErrLocals):
		k.limitf(at, "too many local variables: a class file allows %d slots in one method", asm.Limit).
			Helpf("split it into smaller methods, or keep the values in an array")
	case errors.Is(err, asm.ErrStack):
		k.limitf(at, "an expression here keeps too many values waiting: a class file allows %d slots", asm.Limit).
			Helpf("put some of its parts in variables")
	case errors.Is(err, asm.ErrTables):
		k.limitf(at, "too many exception handlers: a class file allows %d in one method", asm.Limit).
			Helpf("split it into smaller methods")
	default:
		k.limitf(at, "this code is too large: a class file allows %d bytes in one method", asm.Limit).
			Notef("static initialisers share one method, and each constructor holds those of the instance fields").
			Helpf("move parts of it to methods of their own")
	}
}

// methodCode returns the code of a method or a constructor that is declared at a place.
func (k *class) methodCode(body *typed.Body, at diag.Span) classfile.Attribute {
	m := body.Method
	return k.generate(at, m.Result, func(c *coder) {
		if m.IsConstructor() {
			c.constructor(body)
			return
		}
		if !m.Flags.Has(types.Static) {
			c.self = c.declareThis(c.asm)
		}
		c.parameters(body.Params)
		c.body(body.Block)
	})
}

// body writes the statements of a method, and returns at their end. Their variables live until then.
func (c *coder) body(b *typed.Block) {
	c.stmts(b.Stmts)
	c.at(b.Close)
	if c.result == types.Void {
		c.asm.Return()
	} else { // only the checker knows that nothing comes here
		stuck := c.asm.Loop()
		c.asm.Goto(&stuck)
	}
}

// at puts the next instruction on the line where a span starts.
func (c *coder) at(span diag.Span) {
	if span.Start < c.lineSpan.Start || span.Start >= c.lineSpan.End {
		c.line = c.source.Line(span.Start)
		c.lineSpan = c.source.LineSpan(c.line)
	}
	c.asm.Line(c.line)
}

func (c *coder) frameType(t types.Type) asm.Type { return asm.TypeOf(c.descriptor(t)) }

func (c *coder) debug(l *typed.Local) (asm.Type, asm.Debug) {
	descriptor := c.descriptor(l.Type)
	if l.Kind == typed.Hidden {
		return asm.TypeOf(descriptor), asm.Debug{}
	}
	return asm.TypeOf(descriptor), asm.Debug{Name: l.Name, Descriptor: descriptor, Signature: c.localSignature(l.Type)}
}

// localSignature returns that of a variable's type, or "" if it is not generic or only inference can name it.
func (k *class) localSignature(t types.Type) string {
	if _, several := t.(*types.Intersection); several || types.Mentions(t, func(v *types.TypeVar) bool { return v.Captured != nil }) {
		return ""
	}
	return k.signature(t)
}

func (c *coder) parameters(params []*typed.Local) {
	for _, l := range params {
		c.vars[l] = c.asm.Param(c.debug(l))
	}
}

func (c *coder) declare(l *typed.Local) asm.Var {
	c.checkDimensions(l.Span, l.Type)
	v := c.asm.Declare(c.debug(l))
	c.vars[l] = v
	return v
}

// stash moves the top value to a new variable that no debugger shows.
func (c *coder) stash(t types.Type) asm.Var {
	v := c.asm.Declare(c.frameType(t), asm.Debug{})
	c.asm.Store(v)
	return v
}

// load pushes a variable of this method, or the copy that the nearest class has of one further out.
func (c *coder) load(l *typed.Local) {
	if v, ok := c.vars[l]; ok {
		c.asm.Load(v)
		return
	}
	holds := func(f syntheticField) bool { return f.local == l }
	k := c.outward(func(k *class) bool { return slices.ContainsFunc(k.captured, holds) })
	c.loadSynthetic(k, k.captured[slices.IndexFunc(k.captured, holds)])
}

// this pushes the instance of this class, or of one around it.
func (c *coder) this(of *types.Class) { c.outward(func(k *class) bool { return k.sym == of }) }

// outward pushes the nearest instance, from this one out, whose class is the one wanted, and returns that class.
func (c *coder) outward(wanted func(*class) bool) *class {
	k, start := c.class, c.self
	if c.around != 0 && !wanted(k) {
		k, start = k.enclosing(), c.around
	}
	for c.asm.Load(start); !wanted(k); k = k.enclosing() {
		c.loadSynthetic(k, k.outer)
	}
	return k
}

// enclosing returns the class of the instance in this$0.
func (k *class) enclosing() *class { return k.bySymbol[erasedClass(k.outer.typ)] }

func (c *coder) loadSynthetic(k *class, f syntheticField) {
	c.asm.Field(asm.GetField, c.className(k.sym), f.name, c.descriptor(f.typ))
}

// requireNonNull tests the top value, and leaves it there.
func (c *coder) requireNonNull(at diag.Span) {
	c.asm.Dup(1, 0)
	c.at(at)
	c.asm.Invoke(asm.InvokeStatic, "java/util/Objects", "requireNonNull", "("+objectDescriptor+")"+objectDescriptor, false)
	c.asm.Pop()
}
