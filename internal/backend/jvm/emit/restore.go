package emit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
)

// markField is a constant in each emitted class, by which Restore knows the class under whatever name javac gave it.
const markField = "batak$class"

// An output is a class file that javac made from emitted code.
type output struct {
	*classfile.Editor
	source  *class // nil for a class that javac added
	file    *jar.File
	members map[[2]string]*classfile.Member // built by find, and so only once the fields are in order
}

// A restorer edits the class files of one program.
type restorer struct {
	*Emitter
	all      []*output
	outputs  map[types.ClassID]*output
	byName   map[string]*output
	exported exports
}

// Restore puts back into the class files of all the releases what erasure took from their declarations: generic
// signatures, throws clauses, modifiers and the names of the source files. So the JVM and reflection see what they
// would after javac. The result is for running: emitted code compiles only against classes that are not restored.
func (e *Emitter) Restore(releases ...[]jar.File) error {
	r := &restorer{Emitter: e, outputs: map[types.ClassID]*output{}, byName: map[string]*output{}, exported: e.exports()}
	marked := map[string]*class{}
	for _, c := range e.ordered {
		marked[e.binaryName(c.ID)] = c
	}
	for _, files := range releases {
		for i := range files {
			if err := r.read(&files[i], marked); err != nil {
				return fmt.Errorf("cannot read %s: %w", files[i].Name, err)
			}
		}
	}
	for _, step := range []func(*output) error{r.declarations, r.nestedClasses, r.openWhatItUses, (*output).save} {
		for _, out := range r.all {
			if err := step(out); err != nil {
				return fmt.Errorf("cannot restore %s: %w", out.file.Name, err)
			}
		}
	}
	return nil
}

// read enters a class file, and takes its mark out.
func (r *restorer) read(file *jar.File, marked map[string]*class) error {
	parsed, err := classfile.Parse(file.Data)
	if err != nil {
		return err
	}
	out := &output{Editor: parsed.Edit(), file: file}
	r.all, r.byName[out.Name()] = append(r.all, out), out
	at := slices.IndexFunc(out.Fields, func(f classfile.Member) bool { return out.Pool.Text(f.Name) == markField })
	if at < 0 {
		return nil
	}
	mark, err := out.ConstantValue(out.Fields[at].Attributes)
	if err != nil {
		return err
	}
	if out.source = marked[out.Pool.Text(mark.A)]; out.source == nil {
		return fmt.Errorf("the program has no class %s", out.Pool.Text(mark.A))
	}
	out.Fields, r.outputs[out.source.ID] = slices.Delete(out.Fields, at, at+1), out
	return nil
}

func (out *output) save() (err error) {
	out.file.Data, err = out.Encode()
	return err
}

// find returns the field or the method of that name and descriptor, or nil.
func (out *output) find(name, descriptor string) *classfile.Member {
	if out.members == nil {
		out.members = map[[2]string]*classfile.Member{}
		for _, list := range [][]classfile.Member{out.Fields, out.Methods} {
			for i, m := range list {
				out.members[[2]string{out.Pool.Text(m.Name), out.Pool.Text(m.Descriptor)}] = &list[i]
			}
		}
	}
	return out.members[[2]string{name, descriptor}]
}

func (r *restorer) declarations(out *output) error {
	c := out.source
	if c == nil { // a table for switches, which is numbered within its top-level class
		if outer := r.byName[strings.TrimSuffix(strings.TrimRight(out.Name(), "0123456789"), "$")]; outer != nil && outer.source != nil {
			out.SetSourceFile(outer.source.fileName())
		}
		return nil
	}
	out.SetSourceFile(c.fileName())
	r.header(out)
	r.fields(out)
	for _, m := range c.Members().Methods {
		r.method(out, m, out.find(r.methodName(m), r.methodDescriptor(m.Params, m.Result)))
	}
	if c.Nesting != types.Anonymous && len(c.Members().Constructors) > 0 {
		r.constructors(out)
	}
	r.markBridges(out)
	if c.Kind == types.KindRecord {
		return r.components(out)
	}
	return nil
}

func (r *restorer) header(out *output) {
	c, header := out.source, out.source.Header()
	supers := []types.Type{cmp.Or(header.Super, r.universe.Object())}
	for _, i := range header.Interfaces {
		supers = append(supers, i)
	}
	out.SetInterfaces(r.internalNames(supers[1:]))
	if signature := r.typeParameters(c.TypeParams) + r.signature(supers...); signature != r.descriptor(supers...) {
		out.SetSignature(&out.Attributes, signature)
	}
	if c.Flags.Has(types.Sealed) && c.Kind != types.KindEnum {
		var permitted []string
		for _, sub := range header.Permits {
			permitted = append(permitted, r.internalName(sub))
		}
		out.SetPermittedSubclasses(permitted)
	}
	if !r.classAccess(c.Class).Has(classfile.Public | classfile.Protected) {
		out.Flags &^= classfile.Public
	}
}

func (r *restorer) fields(out *output) {
	declared := out.source.Members().Fields
	places := map[string]int{}
	for i, f := range declared {
		places[identifier(f.Name)] = i - len(declared) // before those that javac adds
	}
	slices.SortStableFunc(out.Fields, func(a, b classfile.Member) int {
		return cmp.Compare(places[out.Pool.Text(a.Name)], places[out.Pool.Text(b.Name)])
	})
	for i, f := range declared {
		field := &out.Fields[i]
		setAccess(&field.Flags, access(f.Flags, r.exported.fields[f]))
		field.Flags |= flagIf(f.Flags.Has(types.Final), classfile.Final)
		r.genericField(out, f, &field.Attributes)
	}
}

func (r *restorer) genericField(out *output, f *types.Field, in *classfile.Attributes) {
	if signature := r.signature(f.Type); signature != r.descriptor(f.Type) {
		out.SetSignature(in, signature)
	}
}

func (r *restorer) components(out *output) error {
	components, err := out.Record()
	if err != nil {
		return err
	}
	for i, f := range out.source.Members().Components {
		r.genericField(out, f, &components[i].Attributes)
	}
	out.SetRecord(components)
	return nil
}

func (r *restorer) method(out *output, m *types.Method, method *classfile.Member) {
	if method == nil {
		return
	}
	setAccess(&method.Flags, r.methodAccess(m))
	method.Flags |= flagIf(m.Flags.Has(types.Final), classfile.Final) | flagIf(m.Flags.Has(types.Varargs), classfile.Varargs)
	if signature := r.genericMethod(m); signature != "" {
		out.SetSignature(&method.Attributes, signature)
	}
	r.throws(out, m, method)
}

func (r *restorer) throws(out *output, m *types.Method, method *classfile.Member) {
	if _, written := out.Attribute(method.Attributes, "Exceptions"); written || len(m.Throws) > 0 {
		out.SetExceptions(&method.Attributes, r.internalNames(m.Throws))
	}
}

// constructors finds each one's parameters between those that javac adds to all of a class alike: an enum constant's
// name and ordinal or an enclosing instance before them, and captured variables after.
func (r *restorer) constructors(out *output) {
	c, start := out.source, "("
	if c.Kind == types.KindEnum {
		start += r.descriptor(r.universe.StringType(), types.Int)
	} else if c.IsInner() {
		start += r.descriptor(c.Enclosing.Raw())
	}
	var compiled, declared []string
	for _, m := range out.Methods {
		if out.Pool.Text(m.Name) == types.ConstructorName {
			compiled = append(compiled, out.Pool.Text(m.Descriptor))
		}
	}
	for _, m := range c.Members().Constructors {
		declared = append(declared, start+r.descriptor(m.Params...))
	}
	byLength := func(a, b string) int { return len(a) - len(b) }
	shortest := slices.MinFunc(compiled, byLength)
	end := shortest[min(len(shortest), len(slices.MinFunc(declared, byLength))):]
	for i, m := range c.Members().Constructors {
		r.method(out, m, out.find(m.Name, declared[i]+end))
	}
}

// markBridges flags the bridges that were written out, and gives every bridge the access of its target.
func (r *restorer) markBridges(out *output) {
	c := out.source
	for _, b := range c.bridges {
		if method := out.find(r.methodName(b.to), r.methodDescriptor(b.params, b.result)); method != nil {
			setAccess(&method.Flags, r.methodAccess(b.to))
			method.Flags |= classfile.Bridge | classfile.Synthetic
		}
	}
	for _, o := range c.overrides {
		by, overridden := r.link(o.By), r.link(o.Overridden)
		method := out.find(r.methodName(by), r.methodDescriptor(overridden.Params, overridden.Result))
		if method != nil && method.Flags.Has(classfile.Bridge) {
			setAccess(&method.Flags, r.methodAccess(by))
			r.throws(out, overridden, method)
		}
	}
	// javac takes a bridge that casts the result of an inherited method for an override of it, and sends the calls of
	// that method through the cast.
	for _, m := range r.narrowed(c.Class) {
		method := out.find(r.methodName(m), r.methodDescriptor(m.Params, m.Result))
		if method != nil && r.implementation(c.Class, m).Owner != c.Class {
			name, descriptor := method.Name, method.Descriptor
			out.Methods = slices.DeleteFunc(out.Methods, func(m classfile.Member) bool { return m.Name == name && m.Descriptor == descriptor })
			out.members = nil
		}
	}
}

// nestedClasses restores the modifiers that reflection shows for a nested class. The JVM checks none of them.
func (r *restorer) nestedClasses(out *output) error {
	table, err := out.InnerClasses()
	if err != nil || len(table) == 0 {
		return err
	}
	for i, row := range table {
		if nested := r.byName[row.Inner]; nested != nil && nested.source != nil {
			setAccess(&table[i].Flags, r.classAccess(nested.source.Class))
		}
	}
	out.SetInnerClasses(table)
	return nil
}

func flagIf(condition bool, flag classfile.Flags) classfile.Flags {
	if condition {
		return flag
	}
	return 0
}
