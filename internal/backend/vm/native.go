package vm

import (
	"fmt"
	"strings"

	"github.com/batak-lang/batak/internal/java/types"
)

// A Native implements a native method of the Java library. To throw or to exit, it returns the error that Throw,
// Exit or a call back into Java gave it. Dereferencing a nil *Object throws a NullPointerException.
type Native func(c Call) (Value, error)

// Natives returns the native methods of a class such as "java.lang.Math". It is asked once for each class that
// needs one. A key is a signature with erased simple names, "valueOf(char[],int,int)", or just a name, which then
// stands for all its overloads.
type Natives func(class string) map[string]Native

// A Call gives a native method its arguments. They count from 0, and a receiver, which is never null, comes first.
type Call struct {
	*Machine
	base int
}

// Int returns an argument of type int, short, char or byte.
func (c Call) Int(i int) int32 { return c.stack[c.base+i].Int() }

// Long returns an argument of type long.
func (c Call) Long(i int) int64 { return c.stack[c.base+i].bits }

// Float returns an argument of type float.
func (c Call) Float(i int) float32 { return c.stack[c.base+i].Float() }

// Double returns an argument of type double.
func (c Call) Double(i int) float64 { return c.stack[c.base+i].Double() }

// Bool returns an argument of type boolean.
func (c Call) Bool(i int) bool { return c.stack[c.base+i].Bool() }

// Ref returns an argument of a reference type.
func (c Call) Ref(i int) *Object { return c.stack[c.base+i].ref }

// Dir returns the program's working folder, or "" if that is the process's own.
func (m *Machine) Dir() string { return m.options.Dir }

// An exit is the error that ends the program, without running any handler.
type exit int

func (e exit) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

// Exit returns the error that ends the program with status.
func (m *Machine) Exit(status int) error { return exit(status) }

// AtExit has f run when the program or the test ends, before whatever was registered earlier.
func (m *Machine) AtExit(f func()) { m.atExit = append(m.atExit, f) }

// Throw returns the error that throws a new exception of a library class such as "java.io.IOException".
// An empty message is none.
func (m *Machine) Throw(class, message string) error {
	if message == "" {
		return m.throwNew(class, "<init>()")
	}
	return m.throwNew(class, "<init>(String)", Ref(m.NewString(message)))
}

func (m *Machine) throwNew(class, constructor string, args ...Value) error {
	o, err := m.New(m.Class(class), constructor, args...)
	if err != nil {
		return err
	}
	return (*thrown)(o)
}

// Invoke calls the method of class that has a key, as Natives describes it. Unless the method is static,
// the first argument is the receiver, whose class chooses the code.
func (m *Machine) Invoke(class *Class, key string, args ...Value) (Value, error) {
	callee := m.methodByKey(class, key)
	if !callee.is(types.Static) {
		return m.invoke(m.dispatch(args[0].ref.class, callee), args...)
	}
	return m.callStatic(callee, args...)
}

// New creates an instance of class with the constructor that has a key such as "<init>(String)".
func (m *Machine) New(class *Class, key string, args ...Value) (*Object, error) {
	if err := m.initialize(class); err != nil {
		return nil, err
	}
	m.layOut(class)
	o := m.newInstance(class)
	_, err := m.invoke(m.methodByKey(class, key), append([]Value{Ref(o)}, args...)...)
	return o, err
}

// Field returns an instance field that a class of the Java library declares.
func (m *Machine) Field(o *Object, name string) Value { return m.libraryField(o.class, name).get(o) }

// SetField sets an instance field that a class of the Java library declares.
func (m *Machine) SetField(o *Object, name string, v Value) { m.libraryField(o.class, name).set(o, v) }

// SetStatic sets a static field of class, which has been initialised.
func (m *Machine) SetStatic(class *Class, name string, v Value) {
	m.layOut(class)
	*class.fields[name].static = v
}

// libraryField passes over the program's own classes, which may have a field of the same name.
func (m *Machine) libraryField(class *Class, name string) *field {
	m.layOut(class)
	for c := class; c != nil; c = c.super {
		if f := c.fields[name]; f != nil && f.static == nil && c.inLibrary() {
			return f
		}
	}
	panic(faultf("%s has no field %s", class.name, name))
}

// methodByKey finds a method in class or a supertype.
func (m *Machine) methodByKey(class *Class, key string) *method {
	if found := class.byKey[key]; found != nil {
		return found
	}
	name, _, exact := strings.Cut(key, "(")
	for c := range class.supertypes() {
		for _, symbol := range c.declared(name) {
			if !exact || methodKey(symbol) == key {
				if class.byKey == nil {
					class.byKey = map[string]*method{}
				}
				class.byKey[key] = m.method(symbol)
				return class.byKey[key]
			}
		}
	}
	panic(faultf("%s has no method %s", class.name, key))
}

func methodKey(symbol *types.Method) string {
	names := make([]string, len(symbol.Params))
	for i, p := range symbol.Params {
		names[i] = erase(p).simpleName()
	}
	return symbol.Name + "(" + strings.Join(names, ",") + ")"
}

// nativeFor returns the Go code of a native method.
func (m *Machine) nativeFor(callee *method) Native {
	class, key := callee.owner, methodKey(callee.symbol)
	if class.inLibrary() {
		if native := builtin(class.name + "." + key); native != nil {
			return native
		}
		if class.natives == nil && m.options.Natives != nil {
			class.natives = m.options.Natives(class.name)
		}
	}
	for _, k := range []string{key, callee.name} {
		if native := class.natives[k]; native != nil {
			return native
		}
	}
	return func(c Call) (Value, error) {
		return Value{}, c.Throw("java.lang.UnsatisfiedLinkError", "'"+class.name+"."+key+"'")
	}
}
