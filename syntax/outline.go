package syntax

import (
	"sync"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// ParseOutline is [Parse] for a source that is known to be correct, and of whose code little will be needed. The body
// of a method is parsed by the first call of [Block.Statements], and an error within it is never reported.
func ParseOutline(src *diag.Source) (*File, diag.List) {
	p := newParser(scan.Scan(src, scan.JavaKeywords), 0)
	p.outline = true
	return p.parse()
}

// Statements returns Stmts, or in an outline the statements that were put off. It is safe for concurrent use.
func (b *Block) Statements() []Stmt {
	if b.deferred != nil {
		return b.deferred.statements()
	}
	return b.Stmts
}

// A deferredBlock is where an outline left a block unparsed.
type deferredBlock struct {
	text  *scan.File
	open  int // the index of its '{'
	once  sync.Once
	stmts []Stmt
}

func (d *deferredBlock) statements() []Stmt {
	d.once.Do(func() { d.stmts = newParser(d.text, d.open).block().Stmts })
	return d.stmts
}

// deferBlock passes over the block that starts at the current '{'. One that never ends is parsed, for its error.
func (p *parser) deferBlock() *Block {
	open, start, depth := p.at, p.start(), 0
	for i := open; i < len(p.tokens); i++ {
		switch p.tokens[i].Kind {
		case scan.LBrace:
			depth++
		case scan.RBrace:
			depth--
		}
		if depth == 0 {
			p.at, p.tok = i, scan.RBrace
			closer := p.next()
			return &Block{Extent: p.from(start), Close: closer, deferred: &deferredBlock{text: p.text, open: open}}
		}
	}
	return p.block()
}
