package syntax

import (
	"strings"
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// Parse returns the tree of src, which is never nil, and its syntax errors in source order.
func Parse(src *diag.Source) (*File, diag.List) {
	text := scanned.Get().(*scan.File)
	text.Rescan(src, scan.JavaKeywords)
	file, errors := newParser(text, 0).parse()
	text.Source, text.Errors = nil, nil
	scanned.Put(text)
	return file, errors
}

// scanned keeps the memory of tokens from one file to the next. A whole tree, unlike an outline, refers to none.
var scanned = sync.Pool{New: func() any { return new(scan.File) }}

// newParser returns a parser that stands at the token with the given index.
func newParser(text *scan.File, at int) *parser {
	return &parser{text: text, tokens: text.Tokens, at: at, tok: text.Tokens[at].Kind, labelNesting: -1}
}

func (p *parser) parse() (*File, diag.List) {
	text, src := p.text, p.text.Source
	p.errors = text.Errors
	file := p.file()
	file.Comments = make([]Comment, len(text.Comments))
	for i, span := range text.Comments {
		file.Comments[i] = Comment{Extent(span), src.Text[span.Start:span.End]}
	}
	p.errors.Sort()
	return file, p.errors
}

// The parser's own kinds of token.
const (
	halt    = scan.Custom + iota // what a halted parser sees everywhere; see recover.go
	finalIn                      // the "in" of "in version n", which must not pass for a name
)

type parser struct {
	text   *scan.File
	tokens []scan.Token
	at     int       // the index of the current token
	tok    scan.Kind // its kind, or halt

	errors       diag.List
	damage       int  // grows whenever the tree loses something to an error
	abandoned    bool // a limit was passed, and the rest of the file is ignored
	braces       int  // see unclosedBraces
	bracesKnown  bool
	angleClosers map[int]int // see skipTypeArgs

	nesting       int // open brackets
	depth, height int // levels of the tree above the node being parsed, and within it
	labelNesting  int // the nesting of the case label being parsed, where "->" starts no lambda
	inInterface   bool
	outline       bool // see ParseOutline
}

// next consumes the current token and returns its span.
func (p *parser) next() diag.Span {
	span := p.span()
	if p.tok != halt && p.tok != scan.EOF {
		p.at++
		p.tok = p.tokens[p.at].Kind
	}
	return span
}

// got consumes the current token if it is of the given kind.
func (p *parser) got(kind scan.Kind) bool {
	if p.tok != kind {
		return false
	}
	p.next()
	return true
}

// want consumes a token that must be of the given kind.
func (p *parser) want(kind scan.Kind) diag.Span {
	if p.tok != kind {
		p.expected("`" + kind.String() + "`")
	}
	return p.next()
}

// kind returns the kind of the token at index i.
func (p *parser) kind(i int) scan.Kind {
	if p.tok == halt || uint(i) >= uint(len(p.tokens)) {
		return halt
	}
	return p.tokens[i].Kind
}

func (p *parser) peek(n int) scan.Kind { return p.kind(p.at + n) }

// isWord reports whether the token at index i is an identifier with the given text, such as "record".
func (p *parser) isWord(i int, word string) bool {
	return p.kind(i) == scan.Ident && p.text.Text(p.tokens[i]) == word
}

func (p *parser) atWord(word string) bool { return p.isWord(p.at, word) }

func (p *parser) gotWord(word string) bool { return p.atWord(word) && p.got(scan.Ident) }

func (p *parser) wantWord(word string) {
	if !p.gotWord(word) {
		p.expected("`" + word + "`")
	}
}

// joined reports whether the token at index i touches the one before it.
func (p *parser) joined(i int) bool {
	return p.kind(i) != halt && p.tokens[i-1].Span.End == p.tokens[i].Span.Start
}

func (p *parser) span() diag.Span { return p.tokens[p.at].Span }
func (p *parser) start() int32    { return p.tokens[p.at].Span.Start }

// end returns the offset just after the last token consumed.
func (p *parser) end() int32 {
	if p.at == 0 {
		return 0
	}
	return p.tokens[p.at-1].Span.End
}

// from returns the extent from start to the end of the last token consumed.
func (p *parser) from(start int32) Extent { return Extent{start, max(start, p.end())} }

func (p *parser) name() Name {
	if p.tok == scan.Ident {
		return p.word()
	}
	if p.tok.IsKeyword() && !p.tokens[p.at].NewLine {
		p.fail(codeReservedWord, p.span(), "expected a name, found the keyword `%s`", p.tok)
	}
	p.expected("a name")
	return Name{Extent: p.from(p.end())}
}

// word consumes any token as a name.
func (p *parser) word() Name {
	text := p.text.Text(p.tokens[p.at])
	return Name{Extent(p.next()), text}
}

func (p *parser) dottedName() []Name { return separated(p, scan.Dot, p.name) }

// separated parses one or more items with a separator between them.
func separated[T any](p *parser, separator scan.Kind, item func() T) []T {
	first := item()
	if p.tok != separator {
		return []T{first}
	}
	items := append(make([]T, 0, 4), first)
	for p.got(separator) {
		items = append(items, item())
	}
	return items
}

// parenthesized parses "(a, b)", which may be empty.
func parenthesized[T any](p *parser, item func() T) (items []T) {
	p.open(scan.LParen)
	if p.tok != scan.RParen && p.tok != halt {
		items = separated(p, scan.Comma, item)
		if p.tok != scan.RParen {
			p.expected("`,` or `)`")
		}
	}
	p.close(scan.RParen)
	return items
}

// open consumes an opening bracket. Each call is paired with one of close or closeBrace.
func (p *parser) open(bracket scan.Kind) diag.Span {
	if p.nesting++; p.nesting > MaxNesting && p.tok == bracket {
		p.abandon(codeTooDeep, "brackets, blocks and types are nested more than %d deep, which is the limit", MaxNesting)
	}
	return p.want(bracket)
}

func (p *parser) close(bracket scan.Kind) diag.Span {
	p.nesting--
	return p.want(bracket)
}

// descend starts a subtree, and ascend ends it. With grow, they keep the depth of the tree within MaxChain.
func (p *parser) descend() (outerHeight int) {
	outerHeight, p.height = p.height, 0
	p.depth++
	p.grow()
	return outerHeight
}

func (p *parser) ascend(outerHeight int) {
	p.depth--
	p.height = max(p.height, outerHeight)
}

// grow notes that a node is put on top of what has been parsed.
func (p *parser) grow() {
	if p.height++; p.depth+p.height > MaxChain {
		p.abandon(codeTooDeep, "this chain has more than %d links, which is the limit", MaxChain)
	}
}

// Dotted returns names with dots between them.
func Dotted(names []Name) string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = name.Text
	}
	return strings.Join(texts, ".")
}

// Unparen returns x without the parentheses round it.
func Unparen(x Expr) Expr {
	for {
		paren, ok := x.(*Paren)
		if !ok {
			return x
		}
		x = paren.X
	}
}
