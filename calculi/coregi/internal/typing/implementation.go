package typing

import (
	"fmt"
	"slices"

	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

const (
	okImpl   = "OK-IMPL"
	implMeth = "IMPL-METH"
	implRecv = "IMPL-RECV"
)

func (j *judge) okImpl(d *gi.Implementation) {
	iface := j.table.Interface(d.Iface.Name)
	j.rule(okImpl, isOK(d), func() bool {
		if !each(d.Where, j.okClause) || !j.okImplConstr(d.Pos, d.Provides()) || !j.sameMethods(d, iface) {
			return false
		}
		holds := j.implMethods(d, iface, -1)
		for i, n := range d.Heads {
			receiver := func() string { return fmt.Sprintf("⊢ receiver %s implements receiver %s", n, iface.Heads[i]) }
			holds = j.rule(implRecv, receiver, func() bool { return j.implMethods(d, iface, i) }) && holds
		}
		return holds
	})
}

// implMethods applies IMPL-METH to the methods of one implementing type or, if head is -1, to the static ones.
func (j *judge) implMethods(d *gi.Implementation, iface *gi.Interface, head int) bool {
	var this gi.Type
	if head >= 0 {
		this = d.Heads[head]
	}
	return each(d.Methods, func(m *gi.Method) bool {
		if m.Head != head {
			return true
		}
		declared := iface.Bind(d.Provides()).Signature(iface.Methods.Find(m.Text).Sig)
		implements := func() string { return fmt.Sprintf("⊢ %s : %s implements %s", m.Text, m.Sig, declared) }
		return j.rule(implMeth, implements, func() bool { return j.subMsig(implMeth, m, declared, d.Iface) && j.okMdef(m, this) })
	})
}

// sameMethods checks that d defines exactly the methods of its interface, which the paper matches by position.
func (j *judge) sameMethods(d *gi.Implementation, iface *gi.Interface) bool {
	missing := slices.DeleteFunc(slices.Clone(iface.Methods), func(m *gi.Method) bool { return d.Methods.Find(m.Text) != nil })
	// A method with a wrong name may be the one that is missing, so the two are not both reported.
	if !j.Distinct(okImpl, "method", d.Methods.Names()) || !each(d.Methods, func(m *gi.Method) bool { return j.belongs(m, d, iface, missing) }) {
		return false
	}
	if len(missing) == 0 {
		return true
	}
	problem := j.Fail(okImpl, codeImplementationMethods, d.Pos, "this implementation of %s lacks %s", d.Iface, fj.Join(missing, func(m *gi.Method) string { return m.Text }))
	for _, m := range missing {
		problem.Helpf("add `%s { … }`", m.Header(iface.Bind(d.Provides()).Signature(m.Sig)))
	}
	return false
}

// belongs checks that the interface declares m, and in the place where d has it.
func (j *judge) belongs(m *gi.Method, d *gi.Implementation, iface *gi.Interface, missing gi.Methods) bool {
	switch declared := iface.Methods.Find(m.Text); {
	case declared == nil:
		problem := j.Fail(okImpl, codeImplementationMethods, m.Pos, "the interface %s declares no method %s", d.Iface.Name, m.Text)
		fj.DidYouMean(problem, m.Text, missing.Names())
		if others := j.table.Declaring(m.Text); len(others) > 0 {
			problem.Helpf("move it to an implementation of %s", others[0].Self().Name)
		} else {
			problem.Helpf("an implementation has only its interface's methods: put any other in a class")
		}
	case declared.Static && !m.Static:
		j.Fail(okImpl, codeImplementationMethods, m.Pos, "%s is static in %s, but not here", m.Text, d.Iface.Name).Helpf("write `static` before it")
	case m.Static && !declared.Static:
		j.Fail(okImpl, codeImplementationMethods, m.Pos, "%s is static here, but not in %s", m.Text, d.Iface.Name).Helpf("remove `static`")
	case !m.Static && m.Receiver != nil && m.Receiver.Type() != d.Heads[m.Head]:
		j.Fail(implRecv, codeImplementationMethods, m.Pos, "the receiver of %s is %s, not %s", m.Text, d.Heads[m.Head], m.Receiver.Type()).
			Helpf("put it in `receiver %s { … }`", d.Heads[m.Head])
	default:
		return true
	}
	return false
}
