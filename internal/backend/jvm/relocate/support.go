package relocate

import (
	"encoding/binary"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

// SupportClass is the simple name of the class that maps names at run time.
const SupportClass = "Moved"

// What the source of that class and this package must agree on.
const (
	supportFolder  = "batak$/"
	inputClass     = SupportClass + "$Input"
	tableFile      = "moved.txt"
	relativeMapper = "resourceOf" // it takes a class too
)

// supportFiles returns the jar's copy of the support class, with a stub for each call, and the table of what has moved.
func (d *detours) supportFiles(support []jar.Entry, names renaming) ([]jar.Entry, error) {
	if len(d.calls) == 0 && !d.streams {
		return nil, nil
	} else if len(support) == 0 {
		return nil, errors.New("it was not compiled")
	}
	copies := renaming{files: map[string]string{}}
	for _, e := range support {
		copies.files[e.Name] = d.folder + strings.TrimPrefix(e.Name, supportFolder)
	}
	table := slices.AppendSeq(slices.Collect(maps.Values(names.files)), maps.Values(names.resources))
	slices.Sort(table)
	files := []jar.File{{Name: d.folder + tableFile, Data: []byte(strings.Join(table, "\n"))}}
	for _, e := range support {
		data, err := d.copyOf(e, copies)
		if err != nil {
			return nil, err
		}
		files = append(files, jar.File{Name: copies.files[e.Name], Data: data})
	}
	return jar.PackAll(files), nil
}

func (d *detours) copyOf(e jar.Entry, copies renaming) ([]byte, error) {
	data, err := e.Unpack()
	if err != nil {
		return nil, err
	}
	c, err := classfile.Parse(slices.Clone(data))
	if err != nil {
		return nil, err
	}
	w := newRewriter(c, copies)
	if c.Name() == supportFolder+SupportClass {
		for _, each := range d.calls {
			w.addStub(each)
		}
	}
	return w.finish()
}

// addStub adds a method that maps the name and makes the call. It has no branch, and so no frames. Being bytecode, it
// can name what came after Java 8.
func (w *rewriter) addStub(c call) {
	var code []byte
	invoke := func(op byte, class, name, descriptor string) {
		code = binary.BigEndian.AppendUint16(append(code, op), uint16(w.addMethod(class, name, descriptor)))
	}
	params := parameters(c.stubDescriptor())
	for slot, param := range params {
		if param == "Z" {
			code = append(code, opIload, byte(slot))
			continue
		}
		code = append(code, opAload, byte(slot))
		switch {
		case slot != slices.Index(params, stringType):
		case c.mapper == relativeMapper:
			code = append(code, opAload, 0)
			invoke(opInvokeStatic, w.class.Name(), c.mapper, "("+stringType+"Ljava/lang/Class;)"+stringType)
		default:
			invoke(opInvokeStatic, w.class.Name(), c.mapper, "("+stringType+")"+stringType)
		}
	}
	if c.static {
		invoke(opInvokeStatic, c.owner, c.name, c.descriptor)
	} else {
		invoke(opInvokeVirtual, c.owner, c.name, c.descriptor)
	}
	w.class.Methods = append(w.class.Methods, classfile.Member{
		Flags: classfile.Public | classfile.Static | classfile.Synthetic, Name: w.text(c.name), Descriptor: w.text(c.stubDescriptor()),
		Attributes: classfile.Attributes{{Name: w.text("Code"), Data: codeAttribute(len(params), append(code, opAreturn))}},
	})
}

// parameters splits those of a call, which are all objects or booleans.
func parameters(descriptor string) (params []string) {
	list, _, _ := strings.Cut(descriptor[1:], ")")
	for list != "" {
		end := 1
		if list[0] == 'L' {
			end = max(1, strings.IndexByte(list, ';')+1)
		}
		params, list = append(params, list[:end]), list[end:]
	}
	return params
}

func codeAttribute(locals int, code []byte) []byte {
	data := binary.BigEndian.AppendUint16(nil, uint16(locals+1)) // the stack
	data = binary.BigEndian.AppendUint16(data, uint16(locals))
	data = binary.BigEndian.AppendUint32(data, uint32(len(code)))
	return append(append(data, code...), 0, 0, 0, 0) // no handlers or attributes
}
