package write

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/types"
)

func appendIndex(to []byte, indexes ...classfile.Index) []byte {
	for _, i := range indexes {
		to = binary.BigEndian.AppendUint16(to, uint16(i))
	}
	return to
}

// indexAttribute returns an attribute that holds just some constants.
func (k *class) indexAttribute(name string, indexes ...classfile.Index) classfile.Attribute {
	return k.pool.Attribute(name, appendIndex(make([]byte, 0, 2*len(indexes)), indexes...))
}

// classesAttribute returns an attribute that holds a table of classes.
func (k *class) classesAttribute(name string, count int, class func(int) string) classfile.Attribute {
	data := appendIndex(make([]byte, 0, 2+2*count), classfile.Index(count))
	for i := range count {
		data = appendIndex(data, k.pool.Class(class(i)))
	}
	return k.pool.Attribute(name, data)
}

func (k *class) addAttribute(a classfile.Attribute) { k.file.Attributes = append(k.file.Attributes, a) }

// joinNest lets the classes of the nest use one another's private members (JVMS 5.4.4).
func (k *class) joinNest() {
	switch host, members := k.classes[0], k.classes[1:]; {
	case k.before(java11):
	case k != host:
		k.addAttribute(k.indexAttribute("NestHost", k.pool.Class(k.className(host.sym))))
	case len(members) > 0:
		k.addAttribute(k.classesAttribute("NestMembers", len(members), func(i int) string { return k.className(members[i].sym) }))
	}
}

// An innerTable is an InnerClasses attribute in the making: every nested class that the class file names, each after
// those that enclose it (JVMS 4.7.6).
type innerTable struct {
	*class
	unlisted map[string]*types.Class // by internal name
	rows     []byte
}

// listInnerClasses comes last, since it reads the pool. Reflection gives a class's members in the order of this table,
// which is javac's: those that the code names, then the others from last to first.
func (k *class) listInnerClasses() {
	for _, member := range k.sym.Nested {
		k.spell(member)
	}
	if len(k.noted) == 0 {
		return
	}
	t := innerTable{class: k, unlisted: make(map[string]*types.Class, len(k.noted)), rows: make([]byte, 2, 2+8*len(k.noted))}
	for i := 0; i < len(k.noted); i++ {
		s := k.noted[i]
		t.unlisted[s.name] = s.class
		k.spell(s.class.Enclosing)
	}
	pool := k.pool.Pool()
	if len(k.sym.Nested) > 1 {
		t.addUsed(pool)
	}
	for _, member := range slices.Backward(k.sym.Nested) {
		t.add(member)
	}
	for _, s := range k.dotted {
		t.add(s.class)
	}
	for i := 0; i < len(pool) && len(t.unlisted) > 0; i++ {
		t.addNamedIn(pool[i].Raw)
	}
	if count := len(t.rows) / 8; count > 0 {
		binary.BigEndian.PutUint16(t.rows, uint16(count))
		k.addAttribute(k.pool.Attribute("InnerClasses", t.rows))
	}
}

// addUsed adds the classes that the instructions name, and then the supertypes.
func (t *innerTable) addUsed(pool classfile.Pool) {
	t.file.Pool = pool
	uses, _ := t.file.CodeUses() // it fails only past a limit, which is reported
	for _, use := range uses {
		t.addConstant(pool, use.Constant)
	}
	t.addConstant(pool, t.file.Super)
	for _, i := range t.file.Interfaces {
		t.addConstant(pool, i)
	}
}

func (t *innerTable) addConstant(pool classfile.Pool, i classfile.Index) {
	switch c := pool.At(i); c.Tag {
	case classfile.TagClass:
		t.addNamedIn(pool.At(c.A).Raw)
	case classfile.TagField, classfile.TagMethod, classfile.TagInterfaceMethod:
		t.addConstant(pool, c.A)
		fallthrough
	case classfile.TagInvokeDynamic:
		t.addNamedIn(pool.At(pool.At(c.B).B).Raw)
	}
}

// addNamedIn adds the nested classes in a name, a descriptor or a signature.
func (t *innerTable) addNamedIn(raw string) {
	if strings.IndexByte(raw, '$') < 0 {
		return
	}
	for text := classfile.DecodeText(raw); text != ""; {
		if c := t.unlisted[text]; c != nil {
			t.add(c)
			return
		}
		end := strings.IndexAny(text, ";<")
		if end < 0 {
			return
		}
		// What precedes the name is letters of basic types, brackets and the name of a type parameter.
		for part, ok := text[:end], true; ok; {
			if _, part, ok = strings.Cut(part, "L"); t.unlisted[part] != nil {
				t.add(t.unlisted[part])
				break
			}
		}
		text = text[end+1:]
	}
}

func (t *innerTable) add(c *types.Class) {
	name := t.className(c)
	if t.unlisted[name] == nil {
		return
	}
	delete(t.unlisted, name)
	t.add(c.Enclosing)
	var outer, simple classfile.Index
	if c.Nesting == types.Member {
		outer = t.pool.Class(t.className(c.Enclosing))
	}
	if c.Nesting != types.Anonymous {
		simple = t.pool.Text(c.SimpleName)
	}
	t.rows = appendIndex(t.rows, t.pool.Class(name), outer, simple, classfile.Index(t.classFlags(c)))
}
