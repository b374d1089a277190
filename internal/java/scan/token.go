package scan

import "github.com/batak-lang/batak/diag"

// A Token is one word, literal or symbol. Its text is had from [File.Text].
type Token struct {
	Span    diag.Span
	Kind    Kind
	NewLine bool // it is the first token on its line
	cooked  bool // its text differs from its bytes, through a Unicode escape or an ignorable character
}

// A Kind classifies a token.
type Kind uint8

// The kinds of token. Each '>' is a token of its own, as it may close type arguments, so a parser finds
// ">>" and ">=" by looking at adjacent tokens.
const (
	EOF     Kind = iota
	Illegal      // see [File.Explain]
	Ident
	Number // not yet validated: see [File.Number]
	CharLit
	StringLit
	TextBlock

	LParen
	RParen
	LBrace
	RBrace
	LBracket
	RBracket
	Semi
	Comma
	Dot
	Ellipsis
	At
	Colon
	ColonColon
	Question
	Arrow
	Not
	Tilde
	Inc
	Dec
	OrOr
	AndAnd
	Eq
	Ne
	Lt
	Le
	Gt
	Or
	Xor
	And
	Shl
	Add
	Sub
	Mul
	Div
	Rem
	Assign
	OrAssign
	XorAssign
	AndAssign
	ShlAssign
	AddAssign
	SubAssign
	MulAssign
	DivAssign
	RemAssign

	Boolean
	Byte
	Short
	Char
	Int
	Long
	Float
	Double
	Void
	Abstract
	Assert
	Break
	Case
	Catch
	Class
	Const
	Continue
	Default
	Do
	Else
	Enum
	Extends
	False
	Final
	Finally
	For
	Goto
	If
	Implements
	Import
	Instanceof
	Interface
	Native
	New
	Null
	Package
	Private
	Protected
	Public
	Return
	Static
	Strictfp
	Super
	Switch
	Synchronized
	This
	Throw
	Throws
	Transient
	True
	Try
	Volatile
	While
	Underscore

	// Custom is the first of the kinds that the scanner never yields, which a parser may use as it likes.
	Custom
)

var kindText = [Custom]string{
	EOF: "the end of the file", Illegal: "an illegal token", Ident: "a name", Number: "a number",
	CharLit: "a character literal", StringLit: "a string", TextBlock: "a text block",

	LParen: "(", RParen: ")", LBrace: "{", RBrace: "}", LBracket: "[", RBracket: "]", Semi: ";", Comma: ",",
	Dot: ".", Ellipsis: "...", At: "@", Colon: ":", ColonColon: "::", Question: "?", Arrow: "->", Not: "!",
	Tilde: "~", Inc: "++", Dec: "--", OrOr: "||", AndAnd: "&&", Eq: "==", Ne: "!=", Lt: "<", Le: "<=", Gt: ">",
	Or: "|", Xor: "^", And: "&", Shl: "<<", Add: "+", Sub: "-", Mul: "*", Div: "/", Rem: "%", Assign: "=",
	OrAssign: "|=", XorAssign: "^=", AndAssign: "&=", ShlAssign: "<<=", AddAssign: "+=", SubAssign: "-=",
	MulAssign: "*=", DivAssign: "/=", RemAssign: "%=",

	Boolean: "boolean", Byte: "byte", Short: "short", Char: "char", Int: "int", Long: "long", Float: "float",
	Double: "double", Void: "void", Abstract: "abstract", Assert: "assert", Break: "break", Case: "case",
	Catch: "catch", Class: "class", Const: "const", Continue: "continue", Default: "default", Do: "do",
	Else: "else", Enum: "enum", Extends: "extends", False: "false", Final: "final", Finally: "finally", For: "for",
	Goto: "goto", If: "if", Implements: "implements", Import: "import", Instanceof: "instanceof",
	Interface: "interface", Native: "native", New: "new", Null: "null", Package: "package", Private: "private",
	Protected: "protected", Public: "public", Return: "return", Static: "static", Strictfp: "strictfp",
	Super: "super", Switch: "switch", Synchronized: "synchronized", This: "this", Throw: "throw", Throws: "throws",
	Transient: "transient", True: "true", Try: "try", Volatile: "volatile", While: "while", Underscore: "_",
}

// String returns the text of a symbol or a keyword, and a description of any other kind.
func (k Kind) String() string {
	if k >= Custom {
		return "a token"
	}
	return kindText[k]
}

// IsKeyword reports whether k is a word that Java reserves, counting true, false and null.
func (k Kind) IsKeyword() bool { return Boolean <= k && k < Custom }

// IsPrimitive reports whether k names a primitive type, or is void.
func (k Kind) IsPrimitive() bool { return Boolean <= k && k <= Void }

// keywords is a hash table with linear probing, in which EOF marks a free slot. It is several times faster than a map.
var keywords = func() (table [256]Kind) {
	for k := Boolean; k < Custom; k++ {
		slot := hash(kindText[k])
		for table[slot] != EOF {
			slot++
		}
		table[slot] = k
	}
	return table
}()

func hash(word string) uint8 { return word[0]*7 + word[len(word)-1]*29 + uint8(len(word))*53 }

// classify returns the kind of a keyword, or Ident.
func classify(word string) Kind {
	for slot := hash(word); keywords[slot] != EOF; slot++ {
		if k := keywords[slot]; kindText[k] == word {
			return k
		}
	}
	return Ident
}
