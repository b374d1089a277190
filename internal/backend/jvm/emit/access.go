package emit

import (
	"path"
	"slices"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

// Emitted code is compiled with nearly everything public. Restore narrows each class and member to the access that it
// was declared with, and then opens again whatever the JVM would refuse to the code that javac made.

// exports holds the flags that the interfaces of the releases give to what they list. A written interface exports a
// member whatever its modifiers.
type exports struct {
	classes map[types.ClassID]types.Flags
	fields  map[*types.Field]types.Flags
	methods map[*types.Method]types.Flags // by the head of each family, for a method without a modifier
}

func (e *Emitter) exports() exports {
	x := exports{map[types.ClassID]types.Flags{}, map[*types.Field]types.Flags{}, map[*types.Method]types.Flags{}}
	var visit func(*types.Class)
	visit = func(listed *types.Class) {
		if !listed.Flags.Has(types.Unnamed) {
			x.classes[listed.ID] = listed.Flags | types.Exported
		}
		members := listed.Members()
		for _, f := range members.Fields {
			x.fields[e.linkField(f)] |= f.Flags | types.Exported
		}
		for _, m := range slices.Concat(members.Constructors, members.Methods) {
			if declared := e.link(m); access(declared.Flags, m.Flags|types.Exported) != access(declared.Flags, 0) {
				x.methods[e.families.head(declared)] = types.Exported
			}
		}
		for _, nested := range listed.Nested {
			visit(nested)
		}
	}
	for _, c := range e.ordered {
		if library := e.universe.Library(c.ID.Release); library != nil && c.Nesting == types.TopLevel {
			if listed := library.Class(c.ID.Namespace, c.ID.Name); listed != nil {
				visit(listed)
			}
		}
	}
	return x
}

// access returns that of something with these flags in its declaration and in its release's interface.
func access(declared, listed types.Flags) classfile.Flags {
	switch {
	case declared.Has(types.Private):
		return classfile.Private
	case declared.Has(types.Public), listed.Has(types.Exported) && !listed.Has(types.Protected):
		return classfile.Public
	}
	return flagIf((declared | listed).Has(types.Protected), classfile.Protected)
}

func (r *restorer) classAccess(c *types.Class) classfile.Flags {
	return access(c.Flags, r.exported.classes[c.ID])
}

// methodAccess opens a whole family at once, since a method of package access is overridden only within its package.
func (r *restorer) methodAccess(m *types.Method) classfile.Flags {
	if m.IsConstructor() && m.Owner.Kind == types.KindEnum {
		return classfile.Private
	}
	return access(m.Flags, r.exported.methods[r.families.head(m)])
}

func setAccess(flags *classfile.Flags, access classfile.Flags) {
	*flags = *flags&^(classfile.Public|classfile.Protected|classfile.Private) | access
}

// openWhatItUses makes public what a class reaches in other packages and has no right to. Emitted code casts to classes
// that the source never names, and has none of the accessors through which an inner class uses a protected member.
func (r *restorer) openWhatItUses(user *output) error {
	for i := range user.Pool {
		for _, name := range user.Pool.ClassesAt(classfile.Index(i)) {
			if used := r.byName[name]; used != nil && !used.isBeside(user) {
				used.Flags |= classfile.Public
			}
		}
	}
	if user.source != nil && r.classAccess(user.source.Class).Has(classfile.Public) {
		// Reflection calls an inherited method through the class that declares it, where javac would add a bridge.
		for _, super := range r.lineage(user.SuperName()) {
			super.Flags |= flagIf(slices.ContainsFunc(super.source.Members().Methods, isPublic), classfile.Public)
		}
	}
	uses, err := user.Uses()
	for _, use := range uses {
		if tag := user.Pool.At(use.Constant).Tag; tag == classfile.TagField || tag == classfile.TagMethod {
			r.openMember(user, use)
		}
	}
	return err
}

func isPublic(m *types.Method) bool { return m.Flags.Has(types.Public) }

// openMember follows JVMS 5.4.4, and for the receiver of a protected member 4.10.1.8.
func (r *restorer) openMember(user *output, use classfile.Use) {
	site, name, descriptor := user.Pool.Ref(use.Constant)
	lineage := r.lineage(site)
	for _, owner := range lineage {
		member := owner.find(name, descriptor)
		if member == nil {
			continue
		}
		inherited := member.Flags.Has(classfile.Protected) && slices.Contains(r.lineage(user.Name()), owner) &&
			(use.Static || use.Special || slices.Contains(lineage, user))
		if !owner.isBeside(user) && !inherited {
			setAccess(&member.Flags, classfile.Public)
		}
		return
	}
}

// lineage returns a class and its superclasses, as far as they were emitted.
func (r *restorer) lineage(name string) (classes []*output) {
	for c := r.byName[name]; c != nil; c = r.byName[c.SuperName()] {
		classes = append(classes, c)
	}
	return classes
}

func (out *output) isBeside(other *output) bool {
	return path.Dir(out.Name()) == path.Dir(other.Name())
}
