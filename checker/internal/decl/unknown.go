package decl

import (
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/checker/internal/javalevel"
	"github.com/batak-lang/batak/checker/internal/message"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/suggest"
	"github.com/batak-lang/batak/syntax"
)

// A failedName is a dotted name that leads to no class.
type failedName struct {
	major   *syntax.Major
	names   []syntax.Name
	inScope bool // imports apply to it, as they do not to the path of an import
}

// upTo returns the span and the text of the name as far as names[last].
func (n failedName) upTo(last int) (diag.Span, string) {
	span, text := n.names[0].Span().To(n.names[last].Span()), syntax.Dotted(n.names[:last+1])
	if n.major != nil {
		return n.major.Span().To(span), fmt.Sprintf("[%d]%s", n.major.Value, text)
	}
	return span, text
}

// readings yields each way to take the name for a class: the index of the class and its namespace, empty for any.
func (n failedName) readings(yield func(int, string) bool) {
	for i, namespace := range namespaces(n.names) {
		if !yield(i, namespace) {
			return
		}
	}
	if n.inScope || n.major != nil {
		yield(0, "")
	}
}

func (rs resolver) unknownClass(major *syntax.Major, names []syntax.Name) {
	// The class may be a member that was lost, but not if the name has a better explanation.
	if rs.erased || major == nil && rs.scope.lostMembers() && !rs.scope.HasSuggestion(names[0].Text) {
		return
	}
	rs.unknown(failedName{major, names, true}, len(names)-1, "class")
}

func (rs resolver) unknownQualifier(major *syntax.Major, names []syntax.Name) {
	if major == nil && rs.scope.lostMembers() {
		return
	}
	what := "class"
	if major == nil && !rs.startsNamespace(names[0].Text) {
		what = "variable or class"
	}
	rs.unknown(failedName{major, names, true}, 0, what)
}

func (rs resolver) unknownImport(im *syntax.Import, path []syntax.Name) {
	n, r := failedName{im.Major, path, false}, rs.release()
	if r.lostClasses() {
		return
	}
	span, text := n.upTo(len(path) - 1)
	wantsNamespace := im.OnDemand && !im.Static
	if wantsNamespace {
		for _, id := range r.strangers(im.Major) {
			lib := r.universe.Library(id)
			if defaultNamespace(id) == syntax.Dotted(path) || lib != nil && lib.HasNamespace(syntax.Dotted(path)) {
				rs.outOfBounds(span, text, id)
				return
			}
		}
	}
	switch {
	case rs.explain(n):
	case wantsNamespace:
		d := rs.errorf(codeUnknownClass, span, "cannot find a namespace or a class %s", text)
		var known []string
		for _, id := range r.nameable() {
			known = append(known, id.Namespace)
		}
		if near, ok := suggest.Nearest(syntax.Dotted(path), known); ok {
			message.DidYouMean(d, syntax.Dotted(path), near)
		}
	default:
		rs.advise(rs.errorf(codeUnknownClass, span, "cannot find the class %s", text), n, len(path)-1)
	}
}

// unknown reports a name that leads to no class. Unless it starts with a namespace, names[last] is taken for the class.
func (rs resolver) unknown(n failedName, last int, what string) {
	if rs.scope.file.lostNames() || rs.explain(n) {
		return
	}
	for i, namespace := range namespaces(n.names) {
		if rs.release().hasNamespace(nil, namespace) {
			last, what = i, "class"
		}
	}
	if last == 0 && what == "class" && rs.startsNamespace(n.names[0].Text) {
		last = len(n.names) - 1
	}
	span, text := n.upTo(last)
	rs.advise(rs.errorf(codeUnknownClass, span, "cannot find the %s %s", what, text), n, last)
}

// lostMembers reports whether an error already reported may have cost a class round the place a member.
func (s *Scope) lostMembers() bool {
	for link := s; link != nil; link = link.parent {
		if link.body && s.release().Incomplete(link.class.Symbol) {
			return true
		}
	}
	return false
}

// startsNamespace reports whether some namespace that the release can name starts with the word.
func (rs resolver) startsNamespace(word string) bool {
	return slices.ContainsFunc(rs.release().nameable(), func(id types.ClassID) bool {
		first, _, _ := strings.Cut(id.Namespace, ".")
		return first == word
	})
}

// explain reports a name whose class exists but is out of reach, and says whether it did.
func (rs resolver) explain(n failedName) bool {
	r := rs.release()
	for i, namespace := range n.readings {
		name := n.names[i].Text
		span, text := n.upTo(i)
		if n.major == nil && i > 0 && r.missingFromJDK(namespace, name) {
			rs.lacks(span, javalevel.Gap{Shown: text, Namespace: namespace, Class: name})
			return true
		}
		if n.major == nil && i == 0 && n.inScope {
			if imported := rs.scope.file.missingNamespace(name); imported != "" {
				rs.lacks(span, javalevel.Gap{Shown: imported + "." + name, Namespace: imported, Class: name})
				return true
			}
			if len(r.importable(name)) > 0 {
				return false // A forgotten import is likelier than any reason below.
			}
		}
		for _, id := range r.config.Dependencies {
			if r.inMajor(id, n.major) && id.Package != r.ID().Package && r.declares(id, namespace, name) {
				rs.notExported(span, text, id)
				return true
			}
		}
		for _, id := range r.strangers(n.major) {
			if r.declares(id, namespace, name) || n.major != nil && namespace == defaultNamespace(id) {
				rs.outOfBounds(span, text, id)
				return true
			}
		}
		if own := r.ID(); own.Versioned() && !r.inMajor(own, n.major) && namespace == defaultNamespace(own) {
			rs.outOfBounds(span, text, types.ReleaseID{Package: own.Package, Major: n.major.Value})
			return true
		}
	}
	return false
}

// strangers lists the releases in that major whose classes this release may not name.
func (r *Release) strangers(major *syntax.Major) []types.ReleaseID {
	var others []types.ReleaseID
	if r.config.Others != nil {
		others = r.config.Others()
	}
	return slices.DeleteFunc(slices.Concat(others, r.config.Dependencies), func(id types.ReleaseID) bool {
		direct := id.Package != r.ID().Package && slices.Contains(r.config.Dependencies, id)
		return direct || id == r.ID() || !id.Versioned() || !r.inMajor(id, major)
	})
}

// declares reports whether another release is known to have a top-level class. An empty namespace stands for any.
func (r *Release) declares(id types.ReleaseID, namespace, name string) bool {
	if r.config.Declares != nil && r.config.Declares(id, namespace, name) {
		return true
	}
	return slices.ContainsFunc(r.classIDs(id), func(c types.ClassID) bool {
		return c.Name == name && (namespace == "" || c.Namespace == namespace)
	})
}

// outOfBounds reports a name that breaks rule 4 or rule 5.
func (rs resolver) outOfBounds(span diag.Span, text string, id types.ReleaseID) {
	r := rs.release()
	if id.Package == r.ID().Package {
		rs.errorf(codeOwnOtherMajor, span, "%s cannot name %s, which is in another major of its own package", r.ID(), message.As(text, id)).
			Helpf("copy the class into this major, or convert between the two in a package that depends on both")
		return
	}
	d := rs.errorf(codeIndirectDependency, span, "cannot name %s, since %s is not a direct dependency", text, id)
	if r.config.Help != nil {
		d.Helpf("%s", r.config.Help(id))
	}
}

func (rs resolver) notExported(span diag.Span, text string, id types.ReleaseID) {
	d := rs.errorf(codeClassNotExported, span, "%s does not export %s", id, text)
	if _, isJar := rs.release().universe.Library(id).(searchable); isJar {
		d.Notef("its jar holds the class, but that is not public, or no jar of the build supplies one of its supertypes").
			Helpf("use a public class, or depend on the library that has the supertype")
		return
	}
	d.Helpf("use a class that it exports, or add this one to the interface of %s", id.Package)
}

func (rs resolver) lacks(span diag.Span, gap javalevel.Gap) {
	rs.report.Add(Lacks(rs.release().config.Level, rs.scope.Source(), span, gap))
}

func (rs resolver) lacksMember(span diag.Span, c *types.Class, name string) {
	rs.lacks(span, javalevel.MemberGap(written(c)+"."+name, c, name, nil))
}

// Lacks returns the error for a class or member of the JDK that is missing from the library of a level, or for nil,
// from the embedded one.
func Lacks(l *javalevel.Level, src *diag.Source, span diag.Span, gap javalevel.Gap) *diag.Diagnostic {
	if l != nil {
		return l.Explain(src, span, gap)
	}
	return diag.Errorf(codeNeedsJVM, src, span, "%s is not in the embedded Java library, and needs --target jvm", gap.Shown)
}

// inFull names c in a message as [written] does.
func inFull(c *types.Class) message.Phrase { return message.As(written(c), c) }

func (rs resolver) inaccessible(span diag.Span, c *types.Class) {
	switch {
	case c.Flags.Has(types.Unnamed):
		rs.notExported(span, written(c), c.ID.Release)
	case c.Flags.Has(types.Private):
		rs.errorf(codeInaccessibleClass, span, "%s is private to %s", message.As(sourceName(c), c), c.Outermost().SimpleName)
	case c.Flags.Has(types.Protected):
		rs.errorf(codeInaccessibleClass, span, "%s is protected, and this is not a subclass of %s", inFull(c), c.Enclosing.Raw())
	default:
		d := rs.errorf(codeInaccessibleClass, span, "%s is not public, so it cannot be used outside its namespace", inFull(c))
		if c.ID.Release == rs.release().ID() {
			d.Helpf("declare it public")
		}
	}
}

func (rs resolver) ambiguous(span diag.Span, text string, classes []*types.Class) {
	var names []string
	for _, c := range classes {
		names = append(names, written(c))
	}
	slices.Sort(names)
	d := rs.errorf(codeAmbiguousClass, span, "%s is ambiguous: it could be %s", text, message.As(list(names, "or"), classes))
	if len(slices.Compact(slices.Clone(names))) < len(names) {
		for _, c := range classes {
			d.Notef("%s exports %s", c.ID.Release, written(c))
		}
		d.Helpf("depend directly on only one of these packages")
		return
	}
	for _, name := range names {
		d.Offer("write "+name, diag.Edit{Source: d.Source, Span: span, Text: name})
	}
	if c := classes[0]; c.Nesting != types.TopLevel || strings.Contains(text, ".") {
		d.Helpf("write one of those names")
		return
	}
	d.Helpf("write one of those names, or choose for the whole file: import %s;", names[len(names)-1])
}

func (rs resolver) unknownMemberClass(owner *types.Class, name syntax.Name) {
	r := rs.release()
	if rs.erased || r.Incomplete(owner) {
		return
	}
	if r.missingMember(owner, name.Text) {
		rs.lacksMember(name.Span(), owner, name.Text)
		return
	}
	d := rs.errorf(codeUnknownClass, name.Span(), "cannot find the class %s in %s", name.Text, owner.Raw())
	for _, other := range rs.scope.OtherMajors(owner) {
		if len(r.memberClasses(other, name.Text)) > 0 {
			d.Notef("another major has it: %s.%s", other, name.Text)
		}
	}
	if inherited := r.memberClasses(owner, name.Text); len(inherited) > 0 {
		d.Helpf("an import names the class that declares it: %s", written(inherited[0]))
	} else if near, ok := suggest.Nearest(name.Text, r.memberClassNames(owner)); ok {
		message.DidYouMean(d, name.Text, near)
	} else if owner.SimpleName == owner.ID.Namespace { // The first name may have been meant as the namespace.
		rs.advise(d, failedName{names: []syntax.Name{{Text: owner.SimpleName}, name}}, 1)
	}
}
