package write

import (
	"cmp"
	"slices"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// The classes of a nest do not share the protected members that they inherit from other packages, nor the right to call
// through super (JVMS 5.4.4, 6.5), nor before Java 11 their private members. For such uses, the class that has the right
// gets static methods access$NNN. Those count in a default serialVersionUID, so they have javac's names and descriptors.

// A ledger holds all the loans within a nest.
type ledger struct {
	calls   map[typed.Node]typed.Expr // of accessors, by the uses that they stand for
	splits  map[*typed.FieldRef]split // by the targets of updates
	numbers map[borrowed]int
}

// What is borrowed has a number, which starts the names of its accessors. One of its parts is set: a private member,
// whose uses share them, or else a single use.
type borrowed struct {
	field  *types.Field
	method *types.Method
	use    typed.Expr
}

// A split is the pair of accessors for an update that is done as a read and a store.
type split struct{ read, store *types.Method }

func (n *nest) openLedger() {
	n.ledger = &ledger{map[typed.Node]typed.Expr{}, map[*typed.FieldRef]split{}, map[borrowed]int{}}
	n.classes[0].findLoans()
}

func (l *ledger) number(b borrowed) int {
	number, ok := l.numbers[b]
	if !ok {
		number = len(l.numbers)
		l.numbers[b] = number
	}
	return number
}

// throughAccessor returns x, or the call of an accessor that must stand for it.
func (k *class) throughAccessor(x typed.Expr) typed.Expr {
	if k.sym.Enclosing == nil && k.ledger == nil || k.lender(x) == nil {
		return x
	}
	if k.ledger == nil {
		k.openLedger()
	}
	return cmp.Or(k.ledger.calls[x], x) // a split update stays
}

func (n *nest) splitOf(target *typed.FieldRef) (s split, ok bool) {
	if n.ledger != nil {
		s, ok = n.ledger.splits[target]
	}
	return s, ok
}

// keeper returns the class of a member with these flags, if that keeps it from k by being private; else nil.
func (k *class) keeper(owner *types.Class, flags types.Flags) *class {
	if !flags.Has(types.Private) || owner == k.sym || !k.before(java11) {
		return nil
	}
	return k.bySymbol[owner]
}

// lender returns the class that must do x for k, or nil.
func (k *class) lender(x typed.Node) *class {
	switch x := x.(type) {
	case *typed.Assign:
		return k.lender(x.Target)
	case *typed.Update:
		return k.lender(x.Target)
	case *typed.FieldRef:
		if host := k.keeper(x.Field.Owner, x.Field.Flags); host != nil && x.Field.Constant() == nil {
			return host
		}
		if f := x.Field; f.Flags.Has(types.Protected) && k.FieldAccess(f) == types.Protected && f.Constant() == nil {
			return k.heir(f.Owner, f.Flags, x.X)
		}
	case *typed.Call:
		if host := k.keeper(x.Method.Owner, x.Method.Flags); host != nil {
			return host
		}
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
		k.visitConstruction(n.Constructor, n.Args, n.Outer)
	case *typed.ConstructorCall:
		k.visitConstruction(n.Constructor, n.Args, n.Outer)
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

func (k *class) visitConstruction(m *types.Method, args []typed.Expr, outer typed.Expr) {
	for _, x := range args {
		k.findLoansIn(x)
	}
	k.lendConstructor(m)
	k.findLoansIn(outer)
}

func (k *class) visitStore(store, target, value typed.Expr) bool {
	host := k.lender(store)
	if host == nil {
		return true
	}
	field := target.(*typed.FieldRef)
	k.findLoansIn(field.X)
	if update, ok := store.(*typed.Update); ok && mustSplit(update) {
		assign := &typed.Assign{Value: update.Value, Target: field, X: value}
		k.ledger.splits[field] = split{store: host.lend(assign), read: host.lend(field)}
	} else {
		host.lend(store)
	}
	k.findLoansIn(value)
	return false
}

// mustSplit reports whether one accessor cannot do an update: if it unboxes, or if its operand updates the field too.
func mustSplit(x *typed.Update) bool {
	field := x.Target.(*typed.FieldRef).Field
	_, joins := unconverted(x.X).(*typed.Concat)
	found := !joins && !types.IsPrimitive(field.Type)
	typed.Walk(x.X, func(n typed.Node) bool {
		if inner, ok := n.(*typed.Update); ok {
			target, ok := inner.Target.(*typed.FieldRef)
			found = found || ok && target.Field == field
		}
		return !found
	})
	return found
}

func unconverted(x typed.Expr) typed.Expr {
	if converted, ok := x.(*typed.Convert); ok {
		return unconverted(converted.X)
	}
	return x
}
