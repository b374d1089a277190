package gi

import (
	"slices"

	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/internal/java/scan"
)

// referenceType reads any type but a primitive one.
func (p parser) referenceType() fj.TypeExpr {
	if !p.AtTypeVariable() {
		return p.applied(fj.ClassKind, fj.InterfaceKind)
	}
	name := p.Name("a type")
	if p.Peek(0) == scan.Lt {
		p.Abandon(name.Errorf(codeTypeArguments, "%s is a type variable, which takes no type arguments", name.Text).Helpf("remove them"))
	}
	return &fj.Known{Pos: name.Pos, Is: Var{name.Text, p.Bindings(name.Text) - 1}}
}

// objectType reads a type that must not be primitive. What says which role it has.
func (p parser) objectType(what string) fj.TypeExpr {
	if p.Peek(0) == scan.Question {
		p.Lacks("wildcards")
	}
	t := p.Type()
	if known, ok := t.(*fj.Known); ok && fj.IsPrimitive(known.Is) {
		p.Abandon(known.Errorf(fj.CodeBadType, "%s is a primitive type, so it cannot be %s", known.Is, what).
			Helpf("wrap it in a class with a field of the type %s", known.Is))
	}
	return t
}

// applied reads the name of a declaration of one of those kinds, and its type arguments.
func (p parser) applied(kinds ...fj.Kind) *Applied {
	start := p.Here()
	if p.AtTypeVariable() {
		p.Abandon(start.Errorf(fj.CodeBadType, "%s is a type variable, but the name of some %s is wanted", p.Word(0), kinds[0]).
			Helpf("name a declared %s here", kinds[0]))
	}
	t := &Applied{Ref: p.RefTo(kinds...), Args: p.typeArguments()}
	t.Pos = p.From(start)
	p.Later(t.argumentCount)
	return t
}

// implemented reads the interface of a constraint on that many types.
func (p parser) implemented(heads int) *Applied {
	iface := p.applied(fj.InterfaceKind)
	p.Later(headCount(iface, heads))
	return iface
}

func (p parser) typeArguments() []fj.TypeExpr {
	if !p.Got(scan.Lt) {
		return nil
	}
	if p.Peek(0) == scan.Gt {
		p.Abandon(p.Here().Errorf(codeTypeArguments, "type arguments are never inferred").Helpf("write them between the angle brackets"))
	}
	args := separated(p, scan.Comma, func() fj.TypeExpr { return p.objectType("a type argument") })
	p.Want(scan.Gt)
	return args
}

func (p parser) typeParameters() []Var {
	if !p.Got(scan.Lt) {
		return nil
	}
	params := p.binders(nil)
	if word := p.Word(0); word == "extends" || word == "implements" {
		p.Abandon(p.Here().Errorf(codeSyntax, "a type parameter has no bound of its own").
			Helpf("write `where %s %s …` at the end of the header", params[len(params)-1], word))
	}
	p.Want(scan.Gt)
	return params
}

// binders reads new type variables, which differ from each other and from those beside them.
func (p parser) binders(beside []Var) []Var {
	return separated(p, scan.Comma, func() Var {
		v := p.bind(p.Name("the name of a type variable"), beside)
		beside = append(slices.Clip(beside), v)
		return v
	})
}

func (p parser) bind(name fj.Name, beside []Var) Var {
	if slices.ContainsFunc(beside, func(v Var) bool { return v.Name == name.Text }) {
		p.Abandon(name.Errorf(fj.CodeDuplicate, "there is already a type variable named %s", name.Text).Helpf("rename one of them"))
	}
	v := Var{name.Text, p.Bindings(name.Text)}
	p.BindType(name.Text)
	return v
}

func (p parser) where() []clauseExpr {
	if !p.GotWord("where") {
		return nil
	}
	return separated(p, scan.Comma, p.clause)
}

func (p parser) clause() (c clauseExpr) {
	start, isVariable := p.Here(), p.AtTypeVariable()
	c.left = separated(p, scan.Mul, func() fj.TypeExpr {
		if p.AtTypeVariable() {
			return p.referenceType()
		}
		return p.applied(fj.ClassKind)
	})
	switch {
	case p.GotWord("implements"):
		c.iface = p.implemented(len(c.left))
	case p.Word(0) != "extends":
		p.Expected("`implements` or `extends`")
	case !isVariable || len(c.left) > 1:
		p.Abandon(p.From(start).Errorf(fj.CodeBadType, "only a type variable may stand before `extends` in a constraint").
			Helpf("name one type parameter that is in scope, or remove the constraint"))
	default:
		p.WantWord("extends")
		c.super = p.objectType("a bound")
	}
	c.Pos = p.From(start)
	return c
}
