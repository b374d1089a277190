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
)

func (t *cast) Parts() []fj.Term    { return []fj.Term{t.operand} }
func (t *getdict) Parts() []fj.Term { return []fj.Term{t.operand} }

func (t *cast) With(parts []fj.Term) fj.Term    { return &cast{t.Pos, t.target, parts[0]} }
func (t *getdict) With(parts []fj.Term) fj.Term { return &getdict{t.Pos, t.of, parts[0]} }

func (t *cast) Layout(l *fj.Layout) {
	l.Text("cast("+t.target.Type().String()+", ").Term(t.operand, fj.Loosest).Text(")")
}

func (t *getdict) Layout(l *fj.Layout) {
	l.Text("getdict("+t.of.Class.String()+", ").Term(t.operand, fj.Loosest).Text(")")
}
