package classfile_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/testing/testenv"
)

// must returns a value that is known to come without an error.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// sample returns a small class file that takes no JDK to make.
func sample() []byte {
	c := classfile.Class{Major: 61, This: 2, Pool: classfile.Pool{
		{}, {Tag: classfile.TagUtf8, Raw: "A"}, {Tag: classfile.TagClass, A: 1}, {Tag: classfile.TagLong, Bits: 1 << 40}, {},
		{Tag: classfile.TagNameAndType, A: 1, B: 1}, {Tag: classfile.TagMethod, A: 2, B: 5}, {Tag: classfile.TagMethodHandle, Bits: 6, A: 6},
	}}
	attribute := func(name, data string) classfile.Attribute {
		return classfile.Attribute{Name: must(c.Pool.AddText(name)), Data: []byte(data)}
	}
	c.Methods = []classfile.Member{{Name: 1, Descriptor: 1, Attributes: classfile.Attributes{
		attribute("Code", "\x00\x00\x00\x00\x00\x00\x00\x04\xB8\x00\x06\xB1\x00\x00\x00\x00"),
		attribute("Exceptions", "\x00\x01\x00\x02"),
		attribute("Signature", "\x00\x01"),
	}}}
	c.Attributes = classfile.Attributes{
		attribute("Record", "\x00\x01\x00\x01\x00\x01\x00\x00"),
		attribute("InnerClasses", "\x00\x01\x00\x02\x00\x00\x00\x01\x00\x08"),
	}
	return must(c.Encode())
}

func FuzzParse(f *testing.F) {
	f.Add(sample())
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := classfile.Parse(data)
		if err != nil {
			return
		}
		// These may refuse an attribute, but may not panic or hang.
		_, _ = c.Uses()
		_, _ = c.InnerClasses()
		_, _ = c.Record()
		_, _ = c.PermittedSubclasses()
		_, _ = c.SourceFile()
		for _, m := range slices.Concat(c.Fields, c.Methods) {
			_, _ = c.Signature(m.Attributes)
			_, _ = c.Exceptions(m.Attributes)
			_, _ = c.ConstantValue(m.Attributes)
		}
		for i := range c.Pool {
			c.Pool.Ref(classfile.Index(i))
			c.Pool.Text(classfile.Index(i))
		}
		if !bytes.Equal(must(c.Encode()), data) {
			t.Error("the class does not encode to the bytes that it was read from")
		}
	})
}

func TestWrongLength(t *testing.T) {
	data := sample()
	must(classfile.Parse(data))
	for n := range data {
		if _, err := classfile.Parse(data[:n]); err == nil {
			t.Errorf("the first %d bytes were accepted", n)
		}
	}
	if _, err := classfile.Parse(append(data, 0)); err == nil {
		t.Error("a byte after the end was accepted")
	}
}

func TestTextTooLong(t *testing.T) {
	c := must(classfile.Parse(sample()))
	must(c.Pool.AddText(strings.Repeat("x", 1<<16)))
	if _, err := c.Encode(); err == nil {
		t.Error("a text of 65536 bytes was encoded")
	}
}

func TestModifiedUTF8(t *testing.T) {
	for text, raw := range map[string]string{
		"é한": "é한", "a\x00": "a\xC0\x80", "😀": "\xED\xA0\xBD\xED\xB8\x80", "\xED\xA0\xBDx": "\xED\xA0\xBDx",
	} {
		if encoded, decoded := classfile.EncodeText(text), classfile.DecodeText(raw); encoded != raw || decoded != text {
			t.Errorf("%q and %q gave %q and %q", text, raw, encoded, decoded)
		}
	}
}

func TestGuavaRoundTrips(t *testing.T) {
	for _, f := range must(jar.Read("guava", must(os.ReadFile(testenv.Jar(t, "guava"))))) {
		if !strings.HasSuffix(f.Name, ".class") {
			continue
		}
		c := must(classfile.Parse(f.Data))
		if !bytes.Equal(must(c.Encode()), f.Data) {
			t.Errorf("%s changed", f.Name)
		}
		for _, use := range must(c.Uses()) {
			if tag := c.Pool.At(use.Constant).Tag; tag <= classfile.TagUtf8 {
				t.Errorf("%s uses a constant with tag %d", f.Name, tag)
			}
		}
	}
}

func TestAttributes(t *testing.T) {
	dir := t.TempDir()
	source := filepath.Join(dir, "Shape.java")
	if err := os.WriteFile(source, []byte(`sealed interface Shape<T> {
		String NAME = "\0\uD83D\uDE00";
		void draw() throws java.io.IOException;
		record Dot(int x) implements Shape<String> { public void draw() {} }
	}`), 0o600); err != nil {
		t.Fatal(err)
	}
	if out, err := exec.Command(testenv.Tool(t, "javac"), source).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	shape := must(classfile.Parse(must(os.ReadFile(filepath.Join(dir, "Shape.class")))))
	dot := must(classfile.Parse(must(os.ReadFile(filepath.Join(dir, "Shape$Dot.class")))))
	nested := classfile.InnerClass{Inner: "Shape$Dot", Outer: "Shape", Name: "Dot", Flags: classfile.Public | classfile.Static | classfile.Final}
	for _, diff := range []string{
		cmp.Diff("<T:Ljava/lang/Object;>Ljava/lang/Object;", must(shape.Signature(shape.Attributes))),
		cmp.Diff("\x00😀", shape.Pool.Text(must(shape.ConstantValue(shape.Fields[0].Attributes)).A)),
		cmp.Diff([]string{"java/io/IOException"}, must(shape.Exceptions(shape.Methods[0].Attributes))),
		cmp.Diff([]string{"Shape$Dot"}, must(shape.PermittedSubclasses())),
		cmp.Diff([]classfile.InnerClass{nested}, must(shape.InnerClasses())),
		cmp.Diff([]classfile.Component{{Name: "x", Descriptor: "I"}}, must(dot.Record())),
		cmp.Diff("Shape.java", must(dot.SourceFile())),
	} {
		if diff != "" {
			t.Error(diff)
		}
	}
}
