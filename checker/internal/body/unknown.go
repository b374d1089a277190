package body

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker/internal/decl"
	"github.com/batak-lang/batak/checker/internal/javalevel"
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/syntax"
)

// incomplete reports whether an earlier error may have cost t a member.
func (e *env) incomplete(t types.Type) bool {
	k := e.class.decl
	return k != nil && slices.ContainsFunc(e.u.ClassBounds(t), func(n *types.Named) bool { return k.Release.Incomplete(n.Class) })
}

// mayHaveLost reports whether an earlier error may have cost the declaration of a simple name.
func (e *env) mayHaveLost(name string) bool {
	for l := e.innermostLevel(); l.env != nil; l = l.outward() {
		if l.skipped || e.incomplete(l.class.sym.Raw()) {
			return true
		}
	}
	_, _, lost := e.scope.StaticImports(name)
	return lost || name == ""
}

func (e *env) unknownVariable(name syntax.Name) {
	if e.mayHaveLost(name.Text) {
		return
	}
	d := e.errorf(codeUnknownVariable, name.Span(), "there is no variable %s here", name.Text)
	if near := e.nearestVariable(name.Text); near != "" {
		message.DidYouMean(d, name.Text, near)
	} else if len(e.u.FindMethods(e.class.sym.Self(), name.Text)) > 0 {
		d.Helpf("%s is a method: call it as %[1]s(…)", name.Text)
	}
}

func (e *env) nearestVariable(name string) string {
	var names []string
	for l := e.innermostLevel(); l.env != nil; l = l.outward() {
		for b := l.vars; b != nil; b = b.outer {
			names = append(names, b.local.Name)
		}
		names = append(names, e.u.MemberNames(l.class.sym.Self(), false)...)
	}
	near, _ := suggest.Nearest(name, names)
	return near
}

// unknownMember says that site has no method, or no field, of that name.
func (e *env) unknownMember(site types.Type, name string, at diag.Span, method bool) *diag.Diagnostic {
	if c := e.libraryClass(site, func(c *types.Class) bool { return e.config.MissingMember != nil && e.config.MissingMember(c, name) }); c != nil {
		return decl.Lacks(e.config.Level, e.source, at, javalevel.MemberGap(c.String()+"."+name, c, name, nil))
	}
	kind, other := "field", "%s is a method: call it as %[1]s(…)"
	if method {
		kind, other = "method", "%s is a field: write it without brackets"
	}
	d := e.newError(codeUnknownMember, at, "%s has no %s %s", site, kind, name)
	_, isArray := site.(*types.Array)
	if slices.Contains(e.u.MemberNames(site, !method), name) || isArray && name == "length" {
		return d.Helpf(other, name)
	}
	if c := classOf(site); c != nil && c.ID.Release.Versioned() && c.ID.Release != e.class.sym.ID.Release {
		d.Message += " in its interface"
		for _, other := range e.scope.OtherMajors(c) {
			if slices.Contains(e.u.MemberNames(other.Raw(), method), name) {
				return d.Notef("another major has it: %s.%s", other, name)
			}
		}
		d.Notef("other releases see only what %s exports", c.ID.Release)
	}
	if near, ok := suggest.Nearest(name, e.u.MemberNames(site, method)); ok {
		message.DidYouMean(d, name, near)
	}
	return d
}

// missingFromLibrary reports a call that may be meant for an overload which only the real JDK has.
func (e *env) missingFromLibrary(r *request) *diag.Diagnostic {
	var missing []string
	c := e.libraryClass(r.site, func(c *types.Class) bool {
		if e.config.MissingOverloads == nil || r.name == types.ConstructorName && c != classOf(r.site) {
			return false
		}
		overloads := e.config.MissingOverloads(c, r.name)
		i := slices.IndexFunc(overloads, func(params []string) bool { return e.mayTake(params, r.args) })
		if i >= 0 {
			missing = overloads[i]
		}
		return i >= 0
	})
	if c == nil {
		return nil
	}
	name := c.String() + "." + r.name
	if r.name == types.ConstructorName {
		name = "new " + c.String()
	}
	return decl.Lacks(e.config.Level, e.source, r.nameAt, javalevel.MemberGap(name+"("+strings.Join(missing, ", ")+")", c, r.name, missing))
}

// mayTake reports whether args could be passed to erased parameters, which are known by name only.
func (e *env) mayTake(params []string, args []operand) bool {
	for i, arg := range args {
		if len(params) == 0 {
			return false
		}
		want := params[min(i, len(params)-1)]
		if i >= len(params)-1 && strings.HasSuffix(want, "[]") && e.mayPass(arg, strings.TrimSuffix(want, "[]")) {
			continue
		}
		if i >= len(params) || !e.mayPass(arg, want) {
			return false
		}
	}
	return len(args) >= len(params) || len(args) == len(params)-1 && strings.HasSuffix(params[len(args)], "[]")
}

func (e *env) mayPass(arg operand, want string) bool {
	f, ok := arg.(finished)
	if !ok || f.Type() == types.Null {
		return strings.ContainsAny(want, ".[")
	}
	for primitive := types.Boolean; primitive <= types.Double; primitive++ {
		if want == primitive.String() {
			return e.u.IsAssignable(f.Type(), primitive)
		}
	}
	if array, ok := f.Type().(*types.Array); ok {
		return want == "java.lang.Object" || want == array.String() || types.IsReference(array.Elem) && strings.Contains(want, ".") && strings.HasSuffix(want, "[]")
	}
	named := func(c *types.Class) bool {
		return strings.ReplaceAll(want, "$", ".") == c.ID.Namespace+"."+strings.ReplaceAll(c.ID.Name, "$", ".")
	}
	return e.libraryClass(e.u.Boxed(f.Type()), named) != nil
}

// libraryClass returns the nearest class of the Java library among site and its supertypes that matches, or nil.
func (e *env) libraryClass(site types.Type, matches func(*types.Class) bool) *types.Class {
	for _, bound := range append(slices.Clip(e.u.ClassBounds(site)), e.u.Object()) {
		for _, c := range bound.Class.Ancestors() {
			if c.ID.Release.IsJDK() && matches(c) {
				return c
			}
		}
	}
	return nil
}

func (e *env) inaccessible(at diag.Span, member string, owner *types.Class, flags types.Flags) *diag.Diagnostic {
	switch {
	case flags.Has(types.Private):
		return e.newError(codeInaccessible, at, "%s is private to %s", member, owner)
	case flags.Has(types.Protected):
		return e.newError(codeInaccessible, at, "%s is protected in %s", member, owner).
			Notef("outside its package, only a subclass may use it, and only on an instance of that subclass")
	}
	return e.newError(codeInaccessible, at, "%s is not public in %s, so only its own package may use it", member, owner)
}
