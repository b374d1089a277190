package classfile

import "slices"

// An Editor sets the attributes of a class, adding the constants that they need. If the pool overflows, Encode fails.
type Editor struct {
	*Class
	known map[Constant]Index
}

// Edit returns an editor of c. Nothing else may change the pool while it is in use.
func (c *Class) Edit() *Editor {
	e := &Editor{c, map[Constant]Index{}}
	for i, constant := range c.Pool {
		if constant.Tag == TagUtf8 || constant.Tag == TagClass {
			e.known[constant] = Index(i)
		}
	}
	return e
}

func (e *Editor) constant(c Constant) Index {
	if e.known[c] == 0 {
		e.known[c], e.Pool = Index(len(e.Pool)), append(e.Pool, c)
	}
	return e.known[c]
}

func (e *Editor) text(text string) Index {
	return e.constant(Constant{Tag: TagUtf8, Raw: EncodeText(text)})
}

func (e *Editor) class(name string) Index {
	return e.constant(Constant{Tag: TagClass, A: e.text(name)})
}

// set replaces the attribute of that name, or adds it.
func (e *Editor) set(in *Attributes, name string, write func(*writer)) {
	var w writer
	write(&w)
	*in = slices.DeleteFunc(*in, func(a Attribute) bool { return e.Pool.At(a.Name).Raw == name })
	*in = append(*in, Attribute{e.text(name), w.out})
}

func (e *Editor) setText(in *Attributes, name, text string) {
	e.set(in, name, func(w *writer) { w.u2(int(e.text(text))) })
}

func (e *Editor) setClasses(in *Attributes, name string, classes []string) {
	e.set(in, name, func(w *writer) {
		w.u2(len(classes))
		for _, class := range classes {
			w.u2(int(e.class(class)))
		}
	})
}

// SetSourceFile sets the file name that stack traces show.
func (e *Editor) SetSourceFile(file string) { e.setText(&e.Attributes, "SourceFile", file) }

// SetSignature sets the generic signature among some attributes.
func (e *Editor) SetSignature(in *Attributes, signature string) {
	e.setText(in, "Signature", signature)
}

// SetExceptions sets the classes in a method's throws clause.
func (e *Editor) SetExceptions(method *Attributes, classes []string) {
	e.setClasses(method, "Exceptions", classes)
}

// SetPermittedSubclasses seals the class.
func (e *Editor) SetPermittedSubclasses(classes []string) {
	e.setClasses(&e.Attributes, "PermittedSubclasses", classes)
}

// SetInterfaces sets the direct superinterfaces.
func (e *Editor) SetInterfaces(names []string) {
	e.Interfaces = nil
	for _, name := range names {
		e.Interfaces = append(e.Interfaces, e.class(name))
	}
}

// SetRecord sets a record's components.
func (e *Editor) SetRecord(components []Component) {
	e.set(&e.Attributes, "Record", func(w *writer) {
		w.u2(len(components))
		for _, c := range components {
			w.u2(int(e.text(c.Name)), int(e.text(c.Descriptor)))
			w.attributes(c.Attributes)
		}
	})
}

// SetInnerClasses sets the table of nested classes.
func (e *Editor) SetInnerClasses(table []InnerClass) {
	optional := func(text string, add func(string) Index) int {
		if text == "" {
			return 0
		}
		return int(add(text))
	}
	e.set(&e.Attributes, "InnerClasses", func(w *writer) {
		w.u2(len(table))
		for _, row := range table {
			w.u2(int(e.class(row.Inner)), optional(row.Outer, e.class), optional(row.Name, e.text), int(row.Flags))
		}
	})
}
