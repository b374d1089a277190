package ifj

import "github.com/batak-lang/batak/calculi/internal/fj"

// The terms that iFJ adds.
type (
	// A cast is cast(target, operand). Unlike Featherweight Java's, it removes wrappers and may add one.
	cast struct {
		fj.Pos
		target  fj.TypeExpr
		operand fj.Term
	}

	// A getdict is getdict(of, operand).
	getdict struct {
		fj.Pos
		of      *fj.Ref
		operand fj.Term
	}

	// A let is let variable = bound in body.
	let struct {
		fj.Pos
		variable    fj.Binding
		bound, body fj.Term
	}
)

func (t *cast) Parts() []fj.Term    { return []fj.Term{t.operand} }
func (t *getdict) Parts() []fj.Term { return []fj.Term{t.operand} }
func (t *let) Parts() []fj.Term     { return []fj.Term{t.bound, t.body} }

func (t *cast) With(parts []fj.Term) fj.Term    { return &cast{t.Pos, t.target, parts[0]} }
func (t *getdict) With(parts []fj.Term) fj.Term { return &getdict{t.Pos, t.of, parts[0]} }
func (t *let) With(parts []fj.Term) fj.Term     { return &let{t.Pos, t.variable, parts[0], parts[1]} }

func (*let) Strict() int { return 1 }
func (t *let) Binds(part int, variable string) bool {
	return part == 1 && variable == t.variable.Text
}

func (t *cast) Layout(l *fj.Layout) {
	l.Text("cast("+t.target.Type().String()+", ").Term(t.operand, fj.Loosest).Text(")")
}

func (t *getdict) Layout(l *fj.Layout) {
	l.Text("getdict("+t.of.Class.String()+", ").Term(t.operand, fj.Loosest).Text(")")
}

func (t *let) Layout(l *fj.Layout) {
	l.Binds(fj.Loosest).Text("let "+t.variable.Type.Type().String()+" "+t.variable.Text+" = ").
		Term(t.bound, fj.Loosest).Text(" in ").Term(t.body, fj.Loosest)
}
