package link

import (
	"slices"

	"github.com/batak-lang/batak/internal/java/types"
)

// A written interface exports what it lists whatever the modifiers, so the JVM must be told to allow more than the
// declaration does. Each access is Public, Protected, Private, or 0 for that of a package.

const accessFlags = types.Public | types.Protected | types.Private

// exports holds the flags with which a written interface lists the declarations of its release.
type exports struct {
	classes map[types.ClassID]types.Flags
	fields  map[fieldKey]types.Flags
	methods map[methodKey]types.Flags
}

type fieldKey struct {
	owner types.ClassID
	name  string
}

// ClassAccess returns the access of c on the JVM.
func (l *Linker) ClassAccess(c *types.Class) types.Flags {
	c = l.Class(c)
	if x := l.exportsOf(c); x != nil {
		return access(c.Flags, x.classes[c.ID])
	}
	return c.Flags & accessFlags
}

// FieldAccess returns the access of f on the JVM.
func (l *Linker) FieldAccess(f *types.Field) types.Flags {
	f = l.Field(f)
	if x := l.exportsOf(f.Owner); x != nil {
		return access(f.Flags, x.fields[fieldKey{f.Owner.ID, f.Name}])
	}
	return f.Flags & accessFlags
}

// MethodAccess returns the access of a method or a constructor on the JVM. What overrides an opened method is opened
// too, since a method of package access is overridden only within its package (JVMS 5.4.5).
func (l *Linker) MethodAccess(m *types.Method) types.Flags {
	m = l.Method(m)
	switch {
	case m.IsConstructor() && m.Owner.Kind == types.KindEnum:
		return types.Private
	case m.Flags.Has(types.Public | types.Private):
		return m.Flags & accessFlags
	}
	found := m.Flags & accessFlags
	if x := l.exportsOf(m.Owner); x != nil {
		found = access(m.Flags, x.methods[keyOf(m)])
	}
	if found == types.Public || m.IsConstructor() || !l.isUnderWritten(m.Owner) {
		return found
	}
	for _, o := range l.overridesOf(m.Owner, m.Name) {
		if o.By == m {
			if above := l.MethodAccess(o.Overridden); above == types.Public || found == 0 {
				found = above
			}
		}
	}
	return found
}

// isUnderWritten reports whether c or a supertype belongs to a release with a written interface.
func (l *Linker) isUnderWritten(c *types.Class) bool {
	return slices.ContainsFunc(l.Ancestors(c), func(a *types.Class) bool { return l.exportsOf(a) != nil })
}

// access returns that of something with these flags in its declaration and in its release's interface.
func access(declared, listed types.Flags) types.Flags {
	switch {
	case declared.Has(types.Private):
		return types.Private
	case declared.Has(types.Public), listed.Has(types.Exported) && !listed.Has(types.Protected):
		return types.Public
	}
	return (declared | listed) & types.Protected
}

// exportsOf returns what the release of c lists, or nil if its interface is derived.
func (l *Linker) exportsOf(c *types.Class) *exports {
	if !c.ID.Release.Versioned() {
		return nil
	}
	return l.exports.get(c.ID.Release, func(id types.ReleaseID) *exports {
		written := l.program.Origins.Written(id)
		if written == nil {
			return nil
		}
		x := &exports{map[types.ClassID]types.Flags{}, map[fieldKey]types.Flags{}, map[methodKey]types.Flags{}}
		for _, id := range written.ClassIDs() {
			if listed := written.Class(id.Namespace, id.Name); listed != nil {
				l.export(x, listed)
			}
		}
		return x
	})
}

func (l *Linker) export(x *exports, listed *types.Class) {
	if !listed.Flags.Has(types.Unnamed) {
		x.classes[listed.ID] = listed.Flags | types.Exported
	}
	members := listed.Members()
	for _, f := range members.Fields {
		x.fields[fieldKey{l.Field(f).Owner.ID, f.Name}] |= f.Flags | types.Exported
	}
	for _, m := range slices.Concat(members.Constructors, members.Methods) {
		x.methods[keyOf(l.Method(m))] |= m.Flags | types.Exported
	}
	for _, nested := range listed.Nested {
		l.export(x, nested)
	}
}
