package checker_test

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

// A made describes a public class file, so that tests can have those that no compiler writes.
type made struct {
	name, super, signature string
	methods                [][3]string // the name, the descriptor and the signature of each
}

func (m made) encode(t testing.TB) []byte {
	c := &classfile.Class{Major: 61, Pool: classfile.Pool{{}}, Flags: classfile.Public}
	add := func(k classfile.Constant) classfile.Index {
		c.Pool = append(c.Pool, k)
		return classfile.Index(len(c.Pool) - 1)
	}
	text := func(s string) classfile.Index { return add(classfile.Constant{Tag: classfile.TagUtf8, Raw: s}) }
	class := func(s string) classfile.Index { return add(classfile.Constant{Tag: classfile.TagClass, A: text(s)}) }
	signature := func(s string) classfile.Attributes {
		if s == "" {
			return nil
		}
		return classfile.Attributes{{Name: text("Signature"), Data: binary.BigEndian.AppendUint16(nil, uint16(text(s)))}}
	}
	c.This, c.Super, c.Attributes = class(m.name), class(m.super), signature(m.signature)
	for _, method := range m.methods {
		c.Methods = append(c.Methods, classfile.Member{
			Flags: classfile.Public, Name: text(method[0]), Descriptor: text(method[1]), Attributes: signature(method[2]),
		})
	}
	data, err := c.Encode()
	if err != nil {
		t.Skip(err)
	}
	return data
}

const object = "java/lang/Object"

var madeJar = checker.Release{ID: checker.ID{Package: "lib", Major: 1}}

func interfaceOf(t testing.TB, classes ...made) (string, error) {
	entries := map[string][]byte{}
	for _, c := range classes {
		entries[c.name+".class"] = c.encode(t)
	}
	return checker.New().JarInterface(madeJar, entries)
}

func TestJarInterfaceLeavesOutWhatCannotBeUsed(t *testing.T) {
	got, err := interfaceOf(t,
		made{name: "p/A", super: object, signature: "<T:Lq/Gone;>Ljava/lang/Object;", methods: [][3]string{
			{"get", "(I)Ljava/lang/Object;", "(I)TT;"},
			{"get", "(I)I"},
			{"unbound", "()Ljava/lang/Object;", "()TU;"},
			{"goto", "()V"},
			{"a b;", "()V"},
			{"gone", "([Lq/Gone;)V"},
			{"goneArgument", "()Ljava/util/List;", "()Ljava/util/List<+Lq/Gone;>;"},
			{"orphan", "()Lp/Orphan;"},
		}},
		made{name: "p/B", super: "p/A", signature: "Lp/A<Lq/Gone;>;"},
		made{name: "p/Orphan", super: "q/Gone"},
		made{name: "p/var", super: object},
		made{name: "p/enum/C", super: object},
		made{name: "Unnamed", super: object},
	)
	const want = `// batak interface, format 1
interface 1 {
  package p {
    public A<T> <: Object {
      public get :: (int) -> T;
      public unbound :: () -> Object;
    }
    public B <: A { }
  }
}
`
	if got != want || err != nil {
		t.Errorf("got %v and\n%s\nwant\n%s", err, got, want)
	}
}

func TestJarInterfaceRefusesDamage(t *testing.T) {
	var chain []made
	for i := range 1000 {
		chain = append(chain, made{name: fmt.Sprintf("p/C%d", i), super: fmt.Sprintf("p/C%d", i+1)})
	}
	method := func(descriptor string) []made {
		return []made{{name: "p/A", super: object, methods: [][3]string{{"m", descriptor}}}}
	}
	for name, c := range map[string]struct {
		classes []made
		want    string
	}{
		"cycle":      {[]made{{name: "p/A", super: "p/B"}, {name: "p/B", super: "p/A"}}, "cycle"},
		"own super":  {[]made{{name: "p/A", super: "p/A"}}, "cycle"},
		"long chain": {chain, "deep"},
		"cut short":  {method("(Ljava/lang/Obj"), "malformed"},
		"deep array": {method("()" + strings.Repeat("[", 60000) + "I"), "malformed"},
	} {
		if _, err := interfaceOf(t, c.classes...); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want an error with %q", name, err, c.want)
		}
	}
	for _, data := range [][]byte{nil, []byte("\xca\xfe\xba\xbe")} {
		if _, err := checker.New().JarInterface(madeJar, map[string][]byte{"p/A.class": data}); err == nil || !strings.Contains(err.Error(), "p/A.class") {
			t.Errorf("%q: got %v, want an error that names the file", data, err)
		}
	}
}

func FuzzJarSignatures(f *testing.F) {
	f.Add("<T:Lp/A<TT;>;:Ljava/lang/Runnable;>Ljava/lang/Object;", "Lp/A<Lp/B;>;", "m", "<U:TT;>(Ljava/util/Map<-TU;*>.Entry<[I+TT;>;)TT;^TU;")
	f.Fuzz(func(t *testing.T, a, b, name, signature string) {
		methods := [][3]string{{name, "(Lp/A;)Lp/B;", signature}}
		text, err := interfaceOf(t, made{"p/A", object, a, methods}, made{"p/B", "p/A", b, methods})
		if (err == nil) == (text == "") {
			t.Errorf("got %q and %v, want one of them", text, err)
		}
	})
}

func TestDocumentsOfAJarShowItsDeprecations(t *testing.T) {
	pool := classfile.NewBuilder()
	method := func(descriptor string, attributes ...classfile.Attribute) classfile.Member {
		return classfile.Member{Flags: classfile.Public, Name: pool.Text("m"), Descriptor: pool.Text(descriptor), Attributes: attributes}
	}
	c := &classfile.Class{Major: 61, Flags: classfile.Public, This: pool.Class("p/A"), Super: pool.Class(object)}
	c.Methods = []classfile.Member{method("()V"), method("(I)V", pool.Attribute("Deprecated", nil))}
	c.Pool = pool.Pool()
	data, err := c.Encode()
	if err != nil {
		t.Fatal(err)
	}
	b := checker.New()
	text, err := b.JarInterface(madeJar, map[string][]byte{"p/A.class": data})
	if err != nil {
		t.Fatal(err)
	}
	archive, err := jar.Encode([]jar.File{{Name: "p/A.class", Data: data}})
	if err != nil {
		t.Fatal(err)
	}
	b.AddInterface(madeJar, diag.NewSource("interface", text))
	b.AddContent(madeJar.ID, checker.Content{Jar: archive})
	class := b.Documented(madeJar.ID, nil).Classes[0]
	if class.Deprecated || len(class.Methods) != 2 {
		t.Fatalf("got %+v, want a class in good standing with two methods", class)
	}
	for _, m := range class.Methods {
		if want := len(m.Params) == 1; m.Deprecated != want {
			t.Errorf("%s: deprecated is %t, want %t", m.Method, m.Deprecated, want)
		}
	}
}
