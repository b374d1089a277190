package write

import (
	"cmp"
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// The classes of a nest share their private members, but not the protected ones that they inherit from other packages,
// nor the right to call through super (JVMS 5.4.4, 6.5). For each such use, the class that has the right gets a static
// method access$NNN. Those count in a default serialVersionUID, so they have javac's names and descriptors.

// throughAccessor returns x, or the call of an accessor that must stand for it.
func (k *class) throughAccessor(x typed.Expr) typed.Expr {
	if k.sym.Enclosing == nil || k.lender(x) == nil {
		return x
	}
	if k.loans == nil {
		k.loans = map[typed.Node]typed.Expr{}
		k.classes[0].findLoans()
	}
	return k.loans[x]
}

// lender returns the enclosing class that must do x for k, or nil.
func (k *class) lender(x typed.Node) *class {
	switch x := x.(type) {
	case *typed.Assign:
		return k.lender(x.Target)
	case *typed.Update:
		return k.lender(x.Target)
	case *typed.FieldRef:
		if f := x.Field; f.Flags.Has(types.Protected) && k.FieldAccess(f) == types.Protected && f.Constant() == nil {
			return k.heir(f.Owner, f.Flags, x.X)
		}
	case *typed.Call:
		if this, ok := x.Receiver.(*typed.This); ok && x.Kind == typed.SuperCall && this.Class != k.sym {
			return k.bySymbol[this.Class]
		}
		if m := x.Method; m.Flags.Has(types.Protected) && x.Kind != typed.SuperCall && k.MethodAccess(m) == types.Protected {
			return k.heir(m.Owner, m.Flags, x.Receiver)
		}
	}
	return nil
}

// heir returns the enclosing class that may use a protected member of owner (JLS 6.6.2), or nil if k itself may.
func (k *class) heir(owner *types.Class, flags types.Flags, receiver typed.Expr) *class {
	if types.SamePackage(owner, k.sym) {
		return nil
	}
	host := k
	for host != nil && (!k.IsSubclass(host.sym, owner) || !flags.Has(types.Static) && !k.IsSubtype(receiver.Type(), host.sym.Raw())) {
		host = k.bySymbol[host.sym.Enclosing]
	}
	if host == k {
		return nil
	}
	return host
}

// findLoans numbers the accessors in the order in which javac meets their uses: that of the text, with the lambdas of
// each class after its other members.
func (k *class) findLoans() {
	type part struct {
		start int32
		visit func()
	}
	var parts []part
	for _, body := range typed.Bodies(k.code) {
		for _, s := range body.Block.Stmts {
			parts = append(parts, part{s.Span().Start, func() { k.findLoansIn(s) }})
		}
	}
	for _, sym := range k.sym.Nested {
		parts = append(parts, part{k.bySymbol[sym].declared.Start, k.bySymbol[sym].findLoans})
	}
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(a.start, b.start) })
	for _, p := range parts {
		p.visit()
	}
	for _, lambda := range slices.Backward(k.code.Lambdas()) {
		_, body := k.asWritten(lambda)
		k.findLoansIn(body)
	}
}

func (k *class) findLoansIn(nodes ...typed.Node) {
	for _, n := range nodes {
		typed.Walk(n, k.visitLoan)
	}
}

func (k *class) visitLoan(n typed.Node) bool {
	var args []typed.Expr
	switch n := n.(type) {
	case *typed.Call:
		args = append(slices.Clip(n.Args), n.Receiver)
	case *typed.New:
		args = append(slices.Clip(n.Args), n.Outer)
	case *typed.FieldRef:
		args = []typed.Expr{n.X}
	case *typed.Lambda:
		args = []typed.Expr{n.Receiver}
	case *typed.Assign:
		return k.visitStore(n, n.Target, n.X)
	case *typed.Update:
		return k.visitStore(n, n.Target, n.X)
	case *typed.DeclareClass:
	default:
		return true
	}
	for _, x := range args {
		k.findLoansIn(x)
	}
	if local := typed.DeclaredClass(n); local != nil {
		k.bySymbol[local.Symbol()].findLoans()
	} else if host := k.lender(n); host != nil {
		host.lend(n.(typed.Expr))
	}
	return false
}

func (k *class) visitStore(store, target, value typed.Expr) bool {
	host := k.lender(store)
	if host == nil {
		return true
	}
	k.findLoansIn(target.(*typed.FieldRef).X)
	host.lend(store)
	k.findLoansIn(value)
	return false
}
