// Package mavenrepo makes small Maven repositories for tests, without a JDK.
package mavenrepo

import (
	"encoding/binary"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

// Add puts a release, a POM and a jar, into the repository in a folder. The jar of org.demo:text:1.0 holds the class
// org.demo.text.Text, with a constructor and a static id() that gives "text-1.0". Each part adds to it:
//
//	org.demo:wire:1.0          a dependency
//	org.demo:wire:1.0=runtime  one with a scope
//	shout                      a static method that gives what id() gives
//	ask=wire.id                one that gives what a method of org.demo.wire.Wire gives
//	class=wire                 the class is org.demo.wire.Wire instead
func Add(dir, coordinates string, parts ...string) error {
	c, err := artifact.ParseCoordinates(coordinates)
	if err != nil {
		return err
	}
	r := release{Coordinates: c, class: className(c.Group, c.ID), methods: []method{{name: "id"}}}
	for _, part := range parts {
		if err := r.add(part); err != nil {
			return err
		}
	}
	class, err := r.classFile()
	if err != nil {
		return err
	}
	packed, err := jar.Encode([]jar.File{{Name: r.class + ".class", Data: class}})
	if err == nil {
		err = write(dir, c, packed)
	}
	if err != nil {
		return err
	}
	return write(dir, c.POM(), fmt.Appendf(nil, "<project><modelVersion>4.0.0</modelVersion>%s<dependencies>%s</dependencies></project>", tags(c), r.dependencies))
}

type release struct {
	artifact.Coordinates
	class        string // as the JVM spells it
	methods      []method
	dependencies string // as XML
}

// A method returns what the one that it calls does, or else the name of its release.
type method struct{ name, class, calls string }

func (r *release) add(part string) error {
	name, value, _ := strings.Cut(part, "=")
	id, calls, _ := strings.Cut(value, ".")
	switch {
	case strings.Contains(name, ":"):
		c, err := artifact.ParseCoordinates(name)
		r.dependencies += fmt.Sprintf("<dependency>%s<scope>%s</scope></dependency>", tags(c), value)
		return err
	case name == "class":
		r.class = className(r.Group, value)
	case value == "":
		r.methods = append(r.methods, method{name: name})
	default:
		r.methods = append(r.methods, method{name, className(r.Group, id), calls})
	}
	return nil
}

func className(group, id string) string {
	return path.Join(strings.ReplaceAll(group, ".", "/"), id, strings.ToUpper(id[:1])+id[1:])
}

func tags(c artifact.Coordinates) string {
	return fmt.Sprintf("<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>", c.Group, c.ID, c.Version)
}

func write(dir string, c artifact.Coordinates, data []byte) error {
	file := filepath.Join(dir, filepath.FromSlash(c.Path()))
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	return os.WriteFile(file, data, 0o666)
}

// The instructions of the methods (JVMS 6.5).
const (
	ldcW          = 0x13
	aload0        = 0x2a
	areturn       = 0xb0
	voidReturn    = 0xb1
	invokespecial = 0xb7
	invokestatic  = 0xb8
)

func (r *release) classFile() ([]byte, error) {
	const object, givesString = "java/lang/Object", "()Ljava/lang/String;"
	pool := classfile.NewBuilder()
	c := &classfile.Class{Major: 52, Flags: classfile.Public, This: pool.Class(r.class), Super: pool.Class(object)}
	add := func(flags classfile.Flags, name, descriptor string, start []byte, operand classfile.Index, end byte) {
		code := append(binary.BigEndian.AppendUint16(start, uint16(operand)), end)
		// JVMS 4.7.3: a stack of one, one local, the code, no handlers and no attributes.
		body := append(append([]byte{0, 1, 0, 1, 0, 0, 0, byte(len(code))}, code...), 0, 0, 0, 0)
		c.Methods = append(c.Methods, classfile.Member{
			Flags: flags, Name: pool.Text(name), Descriptor: pool.Text(descriptor), Attributes: classfile.Attributes{pool.Attribute("Code", body)},
		})
	}
	add(classfile.Public, "<init>", "()V", []byte{aload0, invokespecial}, pool.Method(object, "<init>", "()V", false), voidReturn)
	for _, m := range r.methods {
		if m.calls == "" {
			add(classfile.Public|classfile.Static, m.name, givesString, []byte{ldcW}, pool.String(r.ID+"-"+string(r.Version)), areturn)
		} else {
			add(classfile.Public|classfile.Static, m.name, givesString, []byte{invokestatic}, pool.Method(m.class, m.calls, givesString, false), areturn)
		}
	}
	c.Pool = pool.Pool()
	return c.Encode()
}
