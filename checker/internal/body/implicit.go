package body

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// implicitMethod returns the body of a method that an enum (JLS 8.9.3) or a record (JLS 8.10.3) has without declaring it.
func (e *env) implicitMethod(m *types.Method, params []*typed.Local) *typed.Block {
	at, owner := e.class.decl.Span(), m.Owner
	var result typed.Expr
	switch components := owner.Members().Components; {
	case owner.Kind == types.KindEnum && m.Name == "values":
		all := &typed.NewArray{Value: value(at, m.Result)}
		for _, f := range enumConstants(owner) {
			all.Elems = append(all.Elems, ownField(f, at))
		}
		result = all
	case owner.Kind == types.KindEnum:
		result = e.callLibrary(e.u.Lang("Enum"), "valueOf", at, e.classOfType(owner.Raw(), at), localRef(params[0], at))
	case slices.ContainsFunc(components, func(f *types.Field) bool { return types.IsInvalid(f.Type) }):
		result = e.bad(at)
	case m.Name == "toString":
		result = e.recordText(components, at)
	case m.Name == "hashCode":
		result = e.recordHash(components, at)
	case m.Name == "equals" && len(params) == 1:
		result = e.recordEquals(components, params[0], at)
	default:
		result = ownField(owner.Field(m.Name), at)
	}
	return blockOf(at, resultStatement(result, m.Result))
}

func enumConstants(c *types.Class) []*types.Field {
	var constants []*types.Field
	for _, f := range c.Members().Fields {
		if f.Flags.Has(types.EnumConstant) {
			constants = append(constants, f)
		}
	}
	return constants
}

func (e *env) recordText(components []*types.Field, at diag.Span) typed.Expr {
	text, separator := e.stringConstant(at, e.class.sym.SimpleName+"["), ""
	for _, f := range components {
		text = e.concat(e.concat(text, e.stringConstant(at, separator+f.Name+"="), at), ownField(f, at), at)
		separator = ", "
	}
	return e.concat(text, e.stringConstant(at, "]"), at)
}

func (e *env) recordHash(components []*types.Field, at diag.Span) typed.Expr {
	number := value(at, types.Int)
	hash := constant(at, types.Int, types.IntConst(0))
	for i, f := range components {
		helper := e.u.JDK("java.util", "Objects")
		if primitive, ok := f.Type.(types.Basic); ok {
			helper = e.u.Box(primitive).Class
		}
		next := e.callLibrary(helper, "hashCode", at, ownField(f, at))
		if i > 0 {
			next = combine(typed.Add, combine(typed.Mul, hash, constant(at, types.Int, types.IntConst(31)), number), next, number)
		}
		hash = next
	}
	return hash
}

func (e *env) recordEquals(components []*types.Field, param *typed.Local, at diag.Span) typed.Expr {
	truth, record := value(at, types.Boolean), e.class.sym.Raw()
	other := &typed.Local{Name: "other", Type: record, Kind: typed.Binding, Span: at}
	var equal typed.Expr = &typed.InstanceOf{Value: truth, X: localRef(param, at), Tested: record, Binding: other}
	for _, f := range components {
		mine := ownField(f, at)
		theirs := &typed.FieldRef{Value: value(at, types.Erase(f.Type)), X: localRef(other, at), Field: f, Qualified: true}
		same := combine(typed.Eq, mine, theirs, truth)
		switch primitive, ok := f.Type.(types.Basic); {
		case !ok:
			same = e.callLibrary(e.u.JDK("java.util", "Objects"), "equals", at, mine, theirs)
		case primitive >= types.Float:
			order := e.callLibrary(e.u.Box(primitive).Class, "compare", at, mine, theirs)
			same = combine(typed.Eq, order, constant(at, types.Int, types.IntConst(0)), truth)
		case primitive != types.Boolean:
			wide := promote(primitive, primitive)
			same = combine(typed.Eq, e.numeric(mine, wide), e.numeric(theirs, wide), truth)
		}
		equal = combine(typed.AndAlso, equal, same, truth)
	}
	return equal
}

// callLibrary calls a static method of the Java library.
func (e *env) callLibrary(c *types.Class, name string, at diag.Span, args ...typed.Expr) typed.Expr {
	r := e.methodRequest(c.Raw(), name, at, at)
	for _, arg := range args {
		r.args = append(r.args, finished{arg})
	}
	return e.callMethod(r, receiver{class: c.Raw()}).alone()
}
