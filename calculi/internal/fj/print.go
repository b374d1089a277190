package fj

import (
	"bufio"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
)

// A Precedence says how tightly a form binds. A back end puts its operators between Loosest and Prefix.
type Precedence uint8

// The precedences, from the loosest. The binary operators lie between Ternary and Operand.
const (
	Loosest Precedence = 0
	Ternary Precedence = 10
	Operand Precedence = 90 // that of [Grammar.Operand]
	Prefix  Precedence = 100
	Primary Precedence = 200
)

// A Printable is a [Term], or a [Type] that has parts.
type Printable interface{ Layout(l *Layout) }

// A Layout is the pieces of one node. Nodes do not print their parts, so printing needs no recursion.
type Layout struct {
	binds  Precedence
	pieces []piece
}

type piece struct {
	text  string
	node  Printable
	needs Precedence
	ends  bool // the marked term ends here
}

// Binds gives the node's precedence, if that is not Primary.
func (l *Layout) Binds(p Precedence) *Layout {
	l.binds = p
	return l
}

// Text adds text.
func (l *Layout) Text(text string) *Layout {
	l.pieces = append(l.pieces, piece{text: text})
	return l
}

// Term adds a part, in brackets if it binds less tightly than its place needs.
func (l *Layout) Term(t Term, needs Precedence) *Layout {
	l.pieces = append(l.pieces, piece{node: t, needs: needs})
	return l
}

// Type adds a type. One that is [Printable] prints in full, even if its String is abridged.
func (l *Layout) Type(t Type) *Layout {
	if n, ok := t.(Printable); ok {
		l.pieces = append(l.pieces, piece{node: n})
		return l
	}
	return l.Text(t.String())
}

// Arguments adds a list in brackets.
func (l *Layout) Arguments(args []Term) *Layout {
	l.Text("(")
	for i, arg := range args {
		if i > 0 {
			l.Text(", ")
		}
		l.Term(arg, Loosest)
	}
	return l.Text(")")
}

// write prints t, or a little over limit bytes of it. If mark is not nil, it stops after that node, and says where it went.
func write(w io.StringWriter, t, mark Printable, limit int64) (n int64, marked diag.Span, err error) {
	var l Layout
	for stack := []piece{{node: t}}; len(stack) > 0 && err == nil && n <= limit; {
		next := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch {
		case next.ends:
			return n, diag.Span{Start: marked.Start, End: int32(n)}, nil
		case next.node == nil:
			var written int
			written, err = w.WriteString(next.text)
			n += int64(written)
		default:
			l = Layout{Primary, l.pieces[:0]}
			next.node.Layout(&l)
			if l.binds < next.needs {
				stack = append(stack, piece{text: ")"}, piece{node: next.node}, piece{text: "("})
				continue
			}
			if mark != nil && next.node == mark {
				marked.Start, stack = int32(n), append(stack, piece{ends: true})
			}
			slices.Reverse(l.pieces)
			stack = append(stack, l.pieces...)
		}
	}
	return n, marked, err
}

// locate returns the place of the node mark in the text of t.
func locate(t, mark Term) diag.Span {
	_, marked, _ := write(io.Discard.(io.StringWriter), t, mark, math.MaxInt32) // nothing can fail
	return marked
}

// Abridge returns a term or a type on one line, with an ellipsis for what follows the first limit bytes.
func Abridge(t Printable, limit int) string {
	var text strings.Builder
	if _, _, _ = write(&text, t, nil, int64(limit)); text.Len() > limit { // a Builder never fails
		return strings.ToValidUTF8(text.String()[:limit], "") + "…"
	}
	return text.String()
}

// Show returns t on one line.
func Show(t Term) string { return Abridge(t, math.MaxInt) }

// Excerpt returns as much of t as suits a message.
func Excerpt(t Term) string { return Abridge(t, 160) }

// WriteTo prints t on one line, however long.
func WriteTo(w io.Writer, t Term) (int64, error) {
	buffer := bufio.NewWriter(w)
	n, _, err := write(buffer, t, nil, math.MaxInt64)
	if err == nil {
		err = buffer.Flush()
	}
	return n - int64(buffer.Buffered()), err
}
