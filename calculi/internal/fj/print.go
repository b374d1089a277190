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

// A Layout is the pieces of one node. Nodes do not print their parts, so printing needs no recursion.
type Layout struct {
	binds  Precedence
	pieces []piece
}

type piece struct {
	text  string
	term  Term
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
	l.pieces = append(l.pieces, piece{term: t, needs: needs})
	return l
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

// write prints t, or a little over limit bytes of it, and returns where the node mark went.
func write(w io.StringWriter, t, mark Term, limit int64) (n int64, marked diag.Span, err error) {
	var l Layout
	for stack := []piece{{term: t}}; len(stack) > 0 && err == nil && n <= limit; {
		next := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch {
		case next.ends:
			marked.End = int32(n)
		case next.term == nil:
			var written int
			written, err = w.WriteString(next.text)
			n += int64(written)
		default:
			l = Layout{Primary, l.pieces[:0]}
			next.term.Layout(&l)
			if l.binds < next.needs {
				stack = append(stack, piece{text: ")"}, piece{term: next.term}, piece{text: "("})
				continue
			}
			if next.term == mark {
				marked.Start, stack = int32(n), append(stack, piece{ends: true})
			}
			slices.Reverse(l.pieces)
			stack = append(stack, l.pieces...)
		}
	}
	return n, marked, err
}

func format(t, mark Term, limit int64) (string, diag.Span) {
	var text strings.Builder
	_, marked, _ := write(&text, t, mark, limit) // a Builder never fails
	return text.String(), marked
}

// Show returns t on one line.
func Show(t Term) string {
	text, _ := format(t, nil, math.MaxInt64)
	return text
}

// Excerpt returns as much of t as suits a message.
func Excerpt(t Term) string {
	const limit = 160
	text, _ := format(t, nil, limit)
	if len(text) > limit {
		return strings.ToValidUTF8(text[:limit], "") + "…"
	}
	return text
}

// WriteTo prints t on one line, however long.
func WriteTo(w io.Writer, t Term) (int64, error) {
	buffer := bufio.NewWriter(w)
	n, _, err := write(buffer, t, nil, math.MaxInt64)
	if err == nil {
		err = buffer.Flush()
	}
	return n - int64(buffer.Buffered()), err
}
