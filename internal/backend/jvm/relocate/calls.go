package relocate

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/classfile"
)

const (
	classLoader = "java/lang/ClassLoader"
	objectInput = "java/io/ObjectInputStream"
	stringType  = "Ljava/lang/String;"
)

const (
	opIload         = 0x15
	opAload         = 0x19
	opAreturn       = 0xB0
	opInvokeVirtual = 0xB6
	opInvokeSpecial = 0xB7
	opInvokeStatic  = 0xB8
	opNew           = 0xBB
)

// A call is a method of the Java library whose first string is the name of a class or a resource.
type call struct {
	owner, name, descriptor string
	static                  bool
	mapper                  string // the method of the support class that maps the name
}

// callOf recognises every overload, so it needs no word of those that later Javas added.
func callOf(owner, name, descriptor string) (call, bool) {
	c := call{owner: owner, name: name, descriptor: descriptor}
	switch owner + "." + name {
	case "java/lang/Class.forName":
		c.static, c.mapper = true, "className"
	case classLoader + ".loadClass", "java/lang/invoke/MethodHandles$Lookup.findClass":
		c.mapper = "className"
	case "java/lang/Class.getResource", "java/lang/Class.getResourceAsStream":
		c.mapper = relativeMapper
	case classLoader + ".getResource", classLoader + ".getResourceAsStream", "java/lang/Module.getResourceAsStream":
		c.mapper = "resource"
	case classLoader + ".getSystemResource", classLoader + ".getSystemResourceAsStream":
		c.static, c.mapper = true, "resource"
	case classLoader + ".getResources", classLoader + ".resources":
		c.mapper = "resources"
	case classLoader + ".getSystemResources":
		c.static, c.mapper = true, "resources"
	case "java/util/ResourceBundle.getBundle":
		c.static, c.mapper = true, "bundle"
	}
	return c, c.mapper != ""
}

// loaderResult gives the result of each public method of ClassLoader that takes a name. Its subclasses may have namesakes.
func loaderResult(name string) string {
	switch name {
	case "loadClass":
		return "Ljava/lang/Class;"
	case "getResource", "getSystemResource":
		return "Ljava/net/URL;"
	case "getResourceAsStream", "getSystemResourceAsStream":
		return "Ljava/io/InputStream;"
	case "getResources", "getSystemResources":
		return "Ljava/util/Enumeration;"
	case "resources":
		return "Ljava/util/stream/Stream;"
	}
	return ""
}

// stubDescriptor is that of the static method which stands for c: it takes the same values from the stack.
func (c call) stubDescriptor() string {
	if c.static {
		return c.descriptor
	}
	return "(L" + c.owner + ";" + c.descriptor[1:]
}

// detours sends the calls of one jar through its own copy of the support class. The copy is in the same jar, so it has
// the same loader and module, which is all that the caller-sensitive methods ask about their caller.
type detours struct {
	scope   scope
	folder  string // of the copy
	calls   []call // those that need a stub
	streams bool   // whether any class reads objects
}

func newDetours(s scope) *detours {
	id := s[0].ID
	return &detours{scope: s, folder: fmt.Sprintf("%s%s_%08x/", supportFolder, prefixFor(id), crc32.ChecksumIEEE([]byte(id.Package)))}
}

// find returns the call that a method constant means, if it takes a name.
func (d *detours) find(owner, name, descriptor string) (call, bool) {
	switch {
	case owner == "java/util/PropertyResourceBundle" || owner == "java/util/ListResourceBundle":
		owner = "java/util/ResourceBundle"
	case loaderResult(name) != "" && descriptor == "("+stringType+")"+loaderResult(name) && d.isLoader(owner):
		owner = classLoader
	case owner == classLoader:
		return call{}, false // a protected overload, which no stub could call
	}
	return callOf(owner, name, descriptor)
}

func (d *detours) isLoader(class string) bool {
	for range maxDepth {
		if class == classLoader || class == "java/net/URLClassLoader" || class == "java/security/SecureClassLoader" {
			return true
		}
		holder := d.scope.holder(class + classSuffix)
		if holder == nil {
			break
		}
		data, _ := holder.Jar.Read(class + classSuffix) // what cannot be read does not parse
		c, err := classfile.Parse(data)
		if err != nil {
			break
		}
		class = c.SuperName()
	}
	return false
}

// A detour is the constant that takes another's place.
type detour struct {
	to       classfile.Index
	receiver string // of a call that had one
}

// apply edits a class before it is renamed. Each instruction gives way to one of its size, with its effect on the stack.
func (d *detours) apply(w *rewriter) {
	c := w.class
	stubs, streams := map[classfile.Index]detour{}, map[classfile.Index]classfile.Index{}
	input := d.folder + inputClass
	for i, constant := range c.Pool {
		if constant.Tag != classfile.TagMethod {
			continue
		}
		owner, name, descriptor := c.Pool.Ref(classfile.Index(i))
		if owner == objectInput && (name == "<init>" || c.SuperName() == objectInput) {
			streams[classfile.Index(i)], d.streams = w.addMethod(input, name, descriptor), true
		} else if found, ok := d.find(owner, name, descriptor); ok {
			stubs[classfile.Index(i)] = d.stub(w, found)
		}
	}
	if len(stubs)+len(streams) == 0 {
		return
	}
	var inputIndex classfile.Index
	if len(streams) > 0 {
		if inputIndex = w.addClass(input); c.SuperName() == objectInput {
			c.Super = inputIndex
		}
	}
	w.eachInstruction(func(instruction []byte, constant classfile.Index) {
		op, to := instruction[0], classfile.Index(0)
		switch op {
		case opInvokeVirtual, opInvokeStatic:
			op, to = opInvokeStatic, stubs[constant].to
		case opInvokeSpecial:
			to = streams[constant]
		case opNew:
			if c.Pool.ClassName(constant) == objectInput {
				to = inputIndex
			}
		}
		if to != 0 {
			instruction[0] = op
			binary.BigEndian.PutUint16(instruction[1:], uint16(to))
		}
	})
	w.redirectHandles(stubs, streams)
}

func (d *detours) stub(w *rewriter, c call) detour {
	if !slices.Contains(d.calls, c) {
		d.calls = append(d.calls, c)
	}
	to := detour{to: w.addMethod(d.folder+SupportClass, c.name, c.stubDescriptor())}
	if !c.static {
		to.receiver = c.owner
	}
	return to
}

// eachInstruction visits those that refer to a constant, with the code from their opcode on.
func (w *rewriter) eachInstruction(visit func(instruction []byte, constant classfile.Index)) {
	for _, m := range w.class.Methods {
		if data, ok := w.class.Attribute(m.Attributes, "Code"); ok {
			r := w.class.Pool.Reader(data)
			code := r.Code()
			r.Instructions(code, func(in classfile.Instruction) {
				if in.Constant != 0 {
					visit(code.Instructions[in.At:], in.Constant)
				}
			})
		}
	}
}

// redirectHandles makes method references follow. A class that deserialises lambdas knows its own by their targets,
// so it is left alone.
func (w *rewriter) redirectHandles(stubs map[classfile.Index]detour, streams map[classfile.Index]classfile.Index) {
	pool := w.class.Pool
	if slices.ContainsFunc(w.class.Methods, func(m classfile.Member) bool { return pool.Text(m.Name) == "$deserializeLambda$" }) {
		return
	}
	receivers := map[classfile.Index]string{}
	for i, handle := range pool {
		if handle.Tag != classfile.TagMethodHandle {
			continue
		}
		switch kind, stub := classfile.HandleKind(handle.Bits), stubs[handle.A]; {
		case kind == classfile.HandleNew && streams[handle.A] != 0:
			pool[i].A = streams[handle.A]
		case stub.to != 0 && (kind == classfile.HandleVirtual || kind == classfile.HandleStatic):
			pool[i].A, pool[i].Bits = stub.to, uint64(classfile.HandleStatic)
			receivers[classfile.Index(i)] = stub.receiver
		}
	}
	w.widenCaptures(receivers)
}

// widenCaptures mends the sites of references such as loader::loadClass. LambdaMetafactory accepts a subclass for a
// receiver, but for the parameter of a static method it wants the very type.
func (w *rewriter) widenCaptures(receivers map[classfile.Index]string) {
	data, _ := w.class.Attribute(w.class.Attributes, "BootstrapMethods")
	var bound []string // for each row, the receiver of its handle
	r := w.class.Pool.Reader(data)
	r.Table(func() {
		receiver := ""
		owner, _, _ := w.class.Pool.Ref(w.class.Pool.At(classfile.Index(r.U2())).A)
		r.Table(func() { receiver += receivers[classfile.Index(r.U2())] })
		if owner != "java/lang/invoke/LambdaMetafactory" {
			receiver = ""
		}
		bound = append(bound, receiver)
	})
	for i, site := range w.class.Pool {
		if site.Tag != classfile.TagInvokeDynamic || int(site.A) >= len(bound) || bound[site.A] == "" {
			continue
		}
		member := w.class.Pool.At(site.B)
		if first, rest, _ := strings.Cut(w.class.Pool.Text(member.B), ";"); strings.HasPrefix(first, "(L") {
			site.B = w.addNameAndType(w.class.Pool.Text(member.A), "(L"+bound[site.A]+";"+rest)
			w.class.Pool[i] = site
		}
	}
}
