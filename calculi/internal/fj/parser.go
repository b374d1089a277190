package fj

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// MaxNesting bounds the levels of brackets, and of a type.
const MaxNesting = 1000

// The limits keep the recursion of the parser, and of whatever walks its terms, within the stack.
const (
	maxTerms  = 100_000 // selections and operators in one member or expression
	maxErrors = 20
)

// A Grammar is what a calculus adds to the syntax. Any hook may be nil. One that finds nothing of its own consumes
// nothing and returns nil.
type Grammar struct {
	Keywords []string // reserved besides those of Featherweight Java
	Infix    []string // those of Keywords that follow a term and never begin one, so that `(x) with` is no cast
	// TypeKinds are the kinds of [Named] declaration that are types, as classes are.
	TypeKinds []Kind
	// Explicit asks for all that the paper writes: packages round a file's classes, `extends` on each, and members in order.
	Explicit bool
	// Primitives adds int, boolean and String, with their literals, their operators and the conditional.
	Primitives bool

	Decl      func(p *Parser) Decl   // a declaration other than a class; it must be a pointer
	Interface func(p *Parser) []Decl // the braces after `interface n`
	// Header reads all between a class's name and its brace, and calls [Parser.Extends].
	Header func(p *Parser, c *Class)
	// Member reads a member of a class into c, and reports whether it did.
	Member func(p *Parser, c *Class) bool

	Type    func(p *Parser) TypeExpr // any type but a primitive one; it calls [Parser.Ref]
	Created func(p *Parser) TypeExpr // what follows `new`, if that is more than a class's name

	Term    func(p *Parser) Term // the loosest level; it calls [Parser.Conditional]
	Operand func(p *Parser) Term // a level below every binary operator; it calls [Parser.Unary]
	Prefix  func(p *Parser) Term // a form that binds like a cast
	Primary func(p *Parser) Term // a form that a dot may follow
	// Selector reads what follows the dot after a receiver that began at start.
	Selector func(p *Parser, start Pos, receiver Term) Term
}

// A Parser reads one file. After an error it abandons the item at hand, and goes on with the next.
type Parser struct {
	calculus *Calculus
	file     *scan.File
	site     *Site
	at       int
	item     int // where the innermost item began
	nesting  int
	terms    int
	depth    int  // of calls of Term
	looking  bool // see [Parser.Looks]
	problems diag.List

	typeVariables []string // in scope
	stored        bool     // the text is a stored interface, whose methods have no bodies
	edits         []edit   // in the declaration at hand
}

// abandon is the panic that unwinds to the nearest item.
type abandon struct{}

func newParser(c *Calculus, src *diag.Source) *Parser {
	f := scan.Scan(src, scan.NoKeywords)
	return &Parser{calculus: c, file: f, site: &Site{Source: src}, problems: f.Errors}
}

func (p *Parser) token(ahead int) scan.Token {
	return p.file.Tokens[min(p.at+ahead, len(p.file.Tokens)-1)]
}

// Peek returns the kind of a token ahead; 0 is the next one.
func (p *Parser) Peek(ahead int) scan.Kind { return p.token(ahead).Kind }

// Word returns the text of a token ahead if it is a word, and otherwise "".
func (p *Parser) Word(ahead int) string {
	if p.Peek(ahead) != scan.Ident {
		return ""
	}
	return p.file.Text(p.token(ahead))
}

// Here returns the place of the next token.
func (p *Parser) Here() Pos { return Pos{p.site, p.token(0).Span} }

// From returns the place from start to the last token read.
func (p *Parser) From(start Pos) Pos { return Pos{p.site, start.Span.To(p.token(-1).Span)} }

// Got reads the next token if it has that kind.
func (p *Parser) Got(kind scan.Kind) bool { return p.advanceIf(p.Peek(0) == kind) }

// GotWord reads the next token if it is that word.
func (p *Parser) GotWord(word string) bool { return p.advanceIf(p.Word(0) == word) }

func (p *Parser) advanceIf(ok bool) bool {
	if ok {
		p.at++
	}
	return ok
}

// Want reads tokens of these kinds.
func (p *Parser) Want(kinds ...scan.Kind) {
	for _, kind := range kinds {
		if !p.Got(kind) {
			p.Expected("`" + kind.String() + "`")
		}
	}
}

// WantWord reads that word.
func (p *Parser) WantWord(word string) {
	if !p.GotWord(word) {
		p.Expected("`" + word + "`")
	}
}

// AtName reports whether a token ahead is a word that is not reserved.
func (p *Parser) AtName(ahead int) bool {
	switch word := p.Word(ahead); word {
	case "", "class", "extends", "new", "return", "super", "this":
		return false
	case "int", "boolean", "true", "false":
		return !p.calculus.Grammar.Primitives
	default:
		return !slices.Contains(p.calculus.Grammar.Keywords, word)
	}
}

// Name reads a word that is not reserved. What describes it for a message.
func (p *Parser) Name(what string) Name {
	name := Name{p.Here(), p.Word(0)}
	if !p.advanceIf(p.AtName(0)) {
		p.Expected(what)
	}
	return name
}

// Major reads the number of a version.
func (p *Parser) Major() int {
	if p.Peek(0) != scan.Number {
		p.Expected("the number of a major")
	}
	text := p.file.Text(p.token(0))
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil || len(text) > 1 && text[0] == '0' {
		p.Abandon(p.Here().Errorf(codeBadMajor, "`%s` is not a major", text).Helpf("write a whole number in plain digits, such as 1"))
	}
	p.at++
	return int(n)
}

// Failed reports whether the file has had an error so far.
func (p *Parser) Failed() bool { return p.problems.HasErrors() }

// Abandon reports d, and gives up the item at hand.
func (p *Parser) Abandon(d *diag.Diagnostic) {
	if n := len(p.problems); n == 0 || n < maxErrors && p.problems[n-1].Span != d.Span {
		p.problems.Add(d)
	}
	panic(abandon{})
}

// Expected abandons the item at the next token. If the item looks like Java that the calculus lacks, it says that.
func (p *Parser) Expected(what string) {
	p.unlessJava(p.Here().Errorf(codeSyntax, "expected %s, but found %s", what, p.file.Describe(p.token(0))))
}

// Lacks abandons the item at the next token, which begins that part of Java unless something more exact is found.
func (p *Parser) Lacks(what string) { p.unlessJava(p.calculus.Beyond(p.Here(), what)) }

func (p *Parser) unlessJava(d *diag.Diagnostic) {
	if p.looking { // nobody will read the error, and the search below is as long as the item
		panic(abandon{})
	}
	if p.Peek(0) == scan.Illegal {
		p.Abandon(p.file.Explain(p.token(0)))
	}
	for i := p.item - p.at; i <= 0; i++ {
		what := javaKeyword(p.Word(i))
		isOurs := !p.AtName(i) || p.Word(i) == "interface" && p.Peek(i+1) == scan.Number || i+p.at > 0 && p.Peek(i-1) == scan.Dot
		if what != "" && !isOurs {
			p.Abandon(p.calculus.Beyond(Pos{p.site, p.token(i).Span}, what))
		}
	}
	if what := javaToken(p.Peek(0), p.Peek(1)); what != "" && !p.atPrimitiveToken() {
		d = p.calculus.Beyond(p.Here(), what)
	}
	p.Abandon(d)
}

func (p *Parser) limit(count, most int, what string) {
	if count > most {
		p.Abandon(p.Here().Errorf(CodeNesting, "this term has %s", fmt.Sprintf(what, most)).Helpf("move a part of it into a method"))
	}
}

// Link counts one more link of a chain that a loop reads, such as `a + b + c`.
func (p *Parser) Link() {
	p.terms++
	p.limit(p.terms, maxTerms, "more than %d fields, calls and operators")
}

// Looks reports whether read returns true without an error, and then goes back to where it began.
func (p *Parser) Looks(read func() bool) bool {
	before, site := *p, *p.site
	defer func() {
		*p, *before.site = before, site
		if r := recover(); r != nil && r != (abandon{}) {
			panic(r)
		}
	}()
	p.looking = true
	return read()
}

// Later puts off a check of what was just read until its names are resolved. No rule runs if the check fails.
func (p *Parser) Later(check func(*Scope)) { p.site.later = append(p.site.later, check) }

// Bindings returns how many type variables of that name are in scope, each hiding the one before.
func (p *Parser) Bindings(name string) (n int) {
	for _, bound := range p.typeVariables {
		if bound == name {
			n++
		}
	}
	return n
}

// BindType brings a type variable into scope until the end of the declaration or member at hand.
func (p *Parser) BindType(name string) { p.typeVariables = append(p.typeVariables, name) }

// AtTypeVariable reports whether the next token is a type variable in scope.
func (p *Parser) AtTypeVariable() bool { return slices.Contains(p.typeVariables, p.Word(0)) }

// try reads one item, and reports whether it was whole. If not, it has passed over the rest of it.
func (p *Parser) try(item func()) (ok bool) {
	start, outer, site, variables := p.at, p.item, p.site, p.typeVariables
	p.item, p.nesting, p.terms = start, 0, 0
	defer func() {
		if p.item, p.typeVariables = outer, variables; ok {
			return
		}
		if r := recover(); r != (abandon{}) {
			panic(r)
		}
		p.site = site
		p.skip(start)
	}()
	item()
	return true
}

// skip moves past the `;` or the braces that end the item which began at start.
func (p *Parser) skip(start int) {
	failed, depth := p.at, 0
	for p.at = start; p.Peek(0) != scan.EOF; p.at++ {
		kind := p.Peek(0)
		switch kind {
		case scan.LBrace:
			depth++
		case scan.RBrace:
			if depth--; depth < 0 && p.at > start {
				return
			}
		}
		if depth <= 0 && p.at >= failed && (kind == scan.Semi || kind == scan.RBrace) {
			p.at++
			return
		}
	}
}

// Block reads items between braces.
func (p *Parser) Block(item func()) {
	p.Want(scan.LBrace)
	for p.Peek(0) != scan.RBrace && p.Peek(0) != scan.EOF {
		if !p.try(item) && p.Peek(0) == scan.EOF {
			panic(abandon{})
		}
	}
	p.item = p.at
	p.Want(scan.RBrace)
}

// List reads items between round brackets, with commas between them.
func List[T any](p *Parser, item func() T) (items []T) {
	p.Want(scan.LParen)
	for !p.Got(scan.RParen) {
		if len(items) > 0 && !p.Got(scan.Comma) {
			p.Expected("`,` or `)`")
		}
		items = append(items, item())
	}
	return items
}
