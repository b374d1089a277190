package write

import (
	"path"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/lower"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A nest is a top-level class with all the classes within it, while one goroutine writes them.
type nest struct {
	*Writer
	*desk
	source   *diag.Source
	unit     *lower.Unit
	classes  []*class // the host first, and each before those within it
	bySymbol map[*types.Class]*class
	report   diag.List

	helper *helper // nil until some code needs it
	ledger *ledger // likewise
}

// A class is a class file in the making.
type class struct {
	*nest
	sym      *types.Class
	code     *lower.Class // nil for a class that the writer adds
	declared typed.Declarations
	name     string // internal
	pool     *classfile.Builder
	file     classfile.Class // without its pool, until it is encoded

	outer      syntheticField               // this$0; without a name if the class keeps no enclosing instance
	captured   []syntheticField             // val$x, for each of code.Captured()
	references map[*typed.Lambda]typed.Body // see asWritten
	serialized []serializedLambda
	detours    []*typed.Lambda // method references that need code after all, to restore the names in their results

	accessors        map[int]func()  // see owe
	lentConstructors []*types.Method // the private ones that other classes call

	serial        int
	noted, dotted []*spelling // the nested classes that were spelled, and those of them that a signature has as Outer.Inner
	overflowed    bool        // a text that is too long has been reported
}

func (w *Writer) newNest(source *diag.Source) *nest {
	unit := w.config.Program.NewUnit()
	unit.NoNestHandles = w.before(java15)
	return &nest{Writer: w, desk: w.takeDesk(), source: source, unit: unit, bySymbol: map[*types.Class]*class{}}
}

// release hands the nest's buffers on to the next.
func (n *nest) release() {
	for _, k := range n.classes {
		n.pools = append(n.pools, k.pool)
	}
	n.leaveDesk(n.desk)
}

// newClass starts the class file of sym, with no members, supertypes or flags.
func (n *nest) newClass(sym *types.Class) *class {
	n.serials++
	k := &class{nest: n, sym: sym, pool: n.takePool(), serial: n.serials}
	k.name, k.file.Major = k.className(sym), uint16(n.config.Version)
	n.classes, n.bySymbol[sym] = append(n.classes, k), k
	return k
}

// open starts a class and all those within it, so that any code can name their synthetic fields.
func (n *nest) open(code *lower.Class) {
	k := n.newClass(code.Symbol())
	k.code, k.declared = code, code.Declarations()
	k.nameSyntheticFields()
	if len(k.name) > classfile.MaxText/2 && len(n.report) == 0 { // the classes round it would be blamed too
		k.pool.Text(k.descriptor(k.sym.Raw()))
		k.checkTexts(k.declared.Class.Span)
	}
	for _, member := range code.Members() {
		n.open(member)
	}
	for _, local := range code.Locals() {
		n.open(local)
	}
}

// finish closes and encodes the classes.
func (n *nest) finish() ([]jar.File, diag.List) {
	files := make([]jar.File, 0, len(n.classes))
	for _, k := range n.classes {
		if k.close(); len(n.report) > 0 {
			continue
		}
		data, err := k.file.Encode()
		if err != nil {
			n.limitf(k.declared.Class.Span, "this class does not fit in a class file: %v", err).Helpf("split it into smaller classes")
		}
		files = append(files, jar.File{Name: k.name + ".class", Data: data})
	}
	if len(n.report) > 0 {
		return nil, n.report
	}
	return files, nil
}

// close writes what depends on the whole class, or on the whole nest.
func (k *class) close() {
	k.file.This = k.pool.Class(k.name)
	if k.code != nil {
		k.writeHeader()
	}
	k.addAttribute(k.indexAttribute("SourceFile", k.pool.Text(path.Base(strings.ReplaceAll(k.source.Name, `\`, "/")))))
	k.joinNest()
	if table := k.pool.BootstrapMethods(); table != nil {
		k.addAttribute(k.pool.Attribute("BootstrapMethods", table))
	}
	k.listInnerClasses()
	k.checkSize()
	k.file.Pool = k.pool.Pool()
}

// addMethod appends a method.
func (k *class) addMethod(flags classfile.Flags, name, descriptor string, attributes ...classfile.Attribute) {
	k.file.Methods = append(k.file.Methods, k.member(flags, name, descriptor, attributes))
}

// addField appends a field.
func (k *class) addField(flags classfile.Flags, name, descriptor string, attributes ...classfile.Attribute) {
	k.file.Fields = append(k.file.Fields, k.member(flags, name, descriptor, attributes))
}

func (k *class) member(flags classfile.Flags, name, descriptor string, attributes classfile.Attributes) classfile.Member {
	return classfile.Member{Flags: flags, Name: k.pool.Text(name), Descriptor: k.pool.Text(descriptor), Attributes: attributes}
}
