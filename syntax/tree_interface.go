package syntax

import "github.com/batak-lang/batak/diag"

// JDKOrigin is the origin, written with no major, that marks a class of the JDK: "jdk:java.util.List".
const JDKOrigin = "jdk"

// A PackageInterface is "interface n { … }": what other releases can see of a release. The notation is also the
// stored form of a published interface.
//
//	Interface = "interface" number "{" { Class | "package" dotted "{" { Class } "}" } "}"
//	Class     = Modifiers [ "class" | "interface" | "enum" | "record" | "@interface" ] name [ TypeParams ]
//	            [ "(" [ Component { "," Component } ] ")" ]
//	            [ "<:" Types ] [ "implements" Types ] [ "permits" Types ] "{" { Entry } "}"
//	Component = name "::" Type [ "..." ]
//	Entry     = Class
//	          | "case" name { "," name } ";"
//	          | Modifiers name "::" Type [ "=" Constant ] ";"
//	          | Modifiers ( name | "new" ) "::" [ TypeParams ] "(" [ Types [ "..." ] ] ")" "->" Type
//	            [ "throws" Types ] ";"
//	Constant  = literal | "-" literal | "NaN" | "Infinity" | "-" "Infinity"
//
// The ';' before a '}' is optional. Modifiers are Java's, without annotations, and "hidden". Only a record has
// components, and "case" lists an enum's constants in order. After "<:" a class names its one superclass, and an
// interface the interfaces that it extends. Classes outside a "package" group are in the default namespace.
//
// Type and TypeParams are Java's, and a class name may carry an origin before a ':'.
//
//	Person                        found by the usual rules
//	[2]Base.Person                in major 2 of the package whose namespace is Base
//	[2]json-lib:com.acme.Json     in major 2 of the package json-lib, whatever else shares the namespace
//	jdk:java.util.List            in the JDK
//
// For example:
//
//	interface 1 {
//	  Box <: Object { new :: (Object) -> Box; open :: () -> Object }
//	  package com.acme {
//	    abstract Source<T> implements Iterable<T> {
//	      static final LIMIT :: long = 10L;
//	      protected abstract read :: <R> (T, R...) -> R throws java.io.IOException;
//	      static final enum Mode { case FAST, SAFE; }
//	    }
//	    final record Point(x :: int, y :: int) { x :: () -> int; y :: () -> int; }
//	    hidden interface Marker <: Comparable<Marker>, Cloneable { }
//	  }
//	}
type PackageInterface struct {
	Extent
	Major   *Major
	Classes []*ClassEntry // those of every group, in source order
	Close   diag.Span
	Broken  bool // a syntax error somewhere within: a class or an entry may be missing
}

// An Entry is a member listed in a ClassEntry: a *FieldEntry, *MethodEntry or *ClassEntry.
type Entry interface {
	Node
	entry()
}

// A ClassEntry is a class in a package interface.
type ClassEntry struct {
	Extent
	Namespace  []Name // of the group round a top-level class, or nil
	Flags      Flags
	Kind       ClassKind
	Name       Name
	TypeParams []*TypeParam
	Components []*Param
	Extends    Type   // nil where "<:" is left out, and for an interface
	Implements []Type // also what an interface extends
	Permits    []Type
	Constants  []Name // of an enum
	Entries    []Entry
	Broken     bool // a syntax error somewhere within
}

// A FieldEntry is "name :: Type = Value".
type FieldEntry struct {
	Extent
	Flags Flags
	Name  Name
	Type  Type
	Value *Literal // with its sign; NaN and the infinities are double literals, whatever Type is
}

// A MethodEntry is "name :: <TypeParams> (Params) -> Result throws Throws".
type MethodEntry struct {
	Extent
	Flags      Flags
	Name       Name // "new" for a constructor
	TypeParams []*TypeParam
	Params     []Type
	Varargs    bool // the last of Params is followed by "...", and is the type of the elements
	Result     Type
	Throws     []Type
}

// IsConstructor reports whether m lists a constructor.
func (m *MethodEntry) IsConstructor() bool { return m.Name.Text == "new" }

func (*ClassEntry) entry()  {}
func (*FieldEntry) entry()  {}
func (*MethodEntry) entry() {}
