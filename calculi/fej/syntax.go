package fej

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/calculi/internal/fj"
)

const expanderKind fj.Kind = "expander"

// The declarations.
type (
	// An expander is expander Name of base implements interfaces { fields = defaults; methods } blocks.
	// A stored one has neither defaults nor blocks.
	expander struct {
		fj.Name
		base       fj.TypeExpr
		interfaces []*fj.Ref
		fields     []fj.Binding
		defaults   []fj.Term
		methods    []*fj.Method
		blocks     []*block
	}

	// A block is of class { methods }.
	block struct {
		class   *fj.Ref
		methods []*fj.Method
	}
)

func (d *expander) Declares() (fj.Name, fj.Kind) { return d.Name, expanderKind }
func (*expander) Parents() []*fj.Ref             { return nil }
func (d *expander) self() fj.ClassName           { return fj.ClassName{Release: d.Release, Name: d.Text} }

// top returns T^X, for expander X of T.
func (d *expander) top() expanded { return expanded{d.base.Type(), d.self()} }

// blockOf returns the block for that very class, or nil.
func (d *expander) blockOf(class fj.ClassName) *block {
	if i := slices.IndexFunc(d.blocks, func(b *block) bool { return b.class.Class == class }); i >= 0 {
		return d.blocks[i]
	}
	return nil
}

// An expanded is the type base^by.
type expanded struct {
	base fj.Type
	by   fj.ClassName
}

// Parts implements [fj.Composite].
func (t expanded) Parts() []fj.Type { return []fj.Type{t.base, t.by} }

func (t expanded) String() string {
	core, layers := unwrap(t)
	names := append(fj.Map(layers, fj.ClassName.String), core.String())
	slices.Reverse(names)
	return strings.Join(names, "^")
}

// unwrap returns a type without its expanders, and those from the outermost inwards.
func unwrap(t fj.Type) (core fj.Type, layers []fj.ClassName) {
	for e, ok := t.(expanded); ok; e, ok = t.(expanded) {
		t, layers = e.base, append(layers, e.by)
	}
	return t, layers
}

// An expandedExpr is an expanded as written.
type expandedExpr struct {
	fj.Pos
	base fj.TypeExpr
	by   *fj.Ref
}

func (t *expandedExpr) Type() fj.Type { return expanded{t.base.Type(), t.by.Class} }

// The terms.
type (
	// A with is operand with by.
	with struct {
		fj.Pos
		operand fj.Term
		by      *fj.Ref
	}

	// A withValue is a with whose operand is a value.
	withValue struct{ with }

	// A peel is peel operand.
	peel struct {
		fj.Pos
		operand fj.Term
	}
)

func (t *with) Parts() []fj.Term { return []fj.Term{t.operand} }
func (t *peel) Parts() []fj.Term { return []fj.Term{t.operand} }

func (t *with) With(parts []fj.Term) fj.Term { return &with{t.Pos, parts[0], t.by} }
func (t *peel) With(parts []fj.Term) fj.Term { return &peel{t.Pos, parts[0]} }

func (t *with) Build(parts []fj.Term) fj.Value { return &withValue{with{t.Pos, parts[0], t.by}} }
func (*withValue) IsValue()                    {}

func (t *with) Layout(l *fj.Layout) {
	l.Binds(fj.Operand).Term(t.operand, fj.Operand).Text(" with ").Text(t.by.Class.String())
}
func (t *peel) Layout(l *fj.Layout) { l.Binds(fj.Prefix).Text("peel ").Term(t.operand, fj.Prefix) }
