package fj

import (
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// Java that a calculus lacks is looked for only after something has failed, so its words remain free as names.

// Beyond returns the error for a part of Java that the calculus lacks.
func (c *Calculus) Beyond(at Pos, what string) *diag.Diagnostic {
	return at.Errorf(CodeBeyond, "the calculus %s does not have %s", c.Name, what).
		Helpf("the language batak has: use `--language batak`, or `language = \"batak\"` in batak.toml")
}

// javaName describes a word that Java would know as a type or a value, or returns "".
func javaName(word string) string {
	switch word {
	case "boolean", "byte", "short", "char", "int", "long", "float", "double", "void":
		return "the type `" + word + "`"
	case "true", "false", "null":
		return "the literal `" + word + "`"
	case "String", "System", "Math", "Integer", "StringBuilder", "Exception", "RuntimeException":
		return "Java's class `" + word + "`"
	}
	return ""
}

// javaKeyword describes the construct that a word begins in Java, or returns "".
func javaKeyword(word string) string {
	switch word {
	case "public", "private", "protected", "static", "final", "abstract", "native", "synchronized", "transient", "volatile", "sealed":
		return "modifiers such as `" + word + "`"
	case "if", "for", "while", "do", "switch", "try", "throw", "assert", "break", "continue":
		return "the `" + word + "` statement"
	case "interface", "implements":
		return "Java's interfaces"
	case "enum", "record", "import":
		return "`" + word + "` declarations"
	case "instanceof", "throws", "var":
		return "`" + word + "`"
	case "void":
		return javaName(word)
	}
	return ""
}

// javaToken describes the construct that an unexpected token suggests, or returns "".
func javaToken(kind, next scan.Kind) string {
	switch {
	case kind == scan.Number:
		return "number literals"
	case kind == scan.StringLit, kind == scan.TextBlock, kind == scan.CharLit:
		return "string or character literals"
	case kind == scan.At:
		return "annotations"
	case kind == scan.Arrow, kind == scan.ColonColon:
		return "lambdas or method references"
	case kind == scan.LBracket && next == scan.RBracket, kind == scan.Ellipsis:
		return "arrays"
	case kind == scan.Lt:
		return "generics, or the operator `<`"
	case kind >= scan.Assign && kind <= scan.RemAssign:
		return "assignment outside a constructor"
	case kind >= scan.Question && kind <= scan.Rem:
		return "the operator `" + kind.String() + "`"
	}
	return ""
}
