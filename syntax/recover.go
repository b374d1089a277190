package syntax

import (
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/scan"
)

// An error after which the parser cannot go on halts it. A halted parser sees only the token halt, consumes nothing
// and reports nothing, so every loop ends and every function returns without a test of its own. The nearest
// statement, header or member that began before the halt then resumes, and skips to a place that it understands.

// maxErrors bounds the errors in one file, which by then is hardly Java.
const maxErrors = 200

func (p *parser) halted() bool { return p.tok == halt }

// report records an error, unless the parser is halted or has just reported one at the same place.
func (p *parser) report(d *diag.Diagnostic) {
	switch n := len(p.errors); {
	case p.halted() || n > 0 && p.errors[n-1].Span.Start == d.Span.Start:
	case n >= maxErrors:
		p.abandon(codeTooManyErrors, "more than %d syntax errors; the rest of the file is ignored", maxErrors)
	default:
		p.errors = append(p.errors, d)
	}
}

// notes adds to an error that has been reported.
type notes struct{ d *diag.Diagnostic }

func (n notes) helpf(format string, args ...any) { _ = n.d.Helpf(format, args...) }
func (n notes) notef(format string, args ...any) { _ = n.d.Notef(format, args...) }

// insert offers the fix of writing text at an offset.
func (n notes) insert(at int32, text string) {
	n.d.Offer("insert `"+text+"`", diag.Edit{Source: n.d.Source, Span: diag.Span{Start: at, End: at}, Text: text})
}

// errorf reports an error that leaves the parser in step with the text.
func (p *parser) errorf(code diag.Code, span diag.Span, format string, args ...any) notes {
	d := diag.Errorf(code, p.text.Source, span, format, args...)
	p.report(d)
	return notes{d}
}

// fail reports an error and halts. An illegal token is the likelier cause, and is reported instead.
func (p *parser) fail(code diag.Code, span diag.Span, format string, args ...any) notes {
	d := diag.Errorf(code, p.text.Source, span, format, args...)
	if p.tok == scan.Illegal {
		p.report(p.text.Explain(p.tokens[p.at]))
	} else {
		p.report(d)
	}
	p.stop()
	return notes{d}
}

func (p *parser) stop() {
	p.damage++
	p.tok = halt
}

// abandon reports that a limit is passed, and halts for good.
func (p *parser) abandon(code diag.Code, format string, args ...any) {
	if !p.halted() {
		p.errors = append(p.errors, diag.Errorf(code, p.text.Source, p.span(), format, args...))
		p.abandoned = true
		p.stop()
	}
}

// expected fails because something is missing. Like javac, it blames the line that the thing should have ended.
func (p *parser) expected(what string) {
	if p.halted() {
		return
	}
	span := p.span()
	if p.tokens[p.at].NewLine && p.at > 0 {
		span = p.from(p.end()).Span()
	}
	p.fail(codeSyntax, span, "expected %s, found %s", what, p.found())
}

// unexpected fails because the current token cannot start what is wanted.
func (p *parser) unexpected(what string) {
	if p.tok == scan.EOF || p.halted() {
		p.expected(what)
		return
	}
	p.fail(codeSyntax, p.span(), "expected %s, found %s", what, p.found())
}

func (p *parser) found() string { return p.text.Describe(p.tokens[p.at]) }

// semicolon ends a statement or a declaration. Where a line or a block ends too, a missing one does no damage.
func (p *parser) semicolon() {
	if p.got(scan.Semi) || p.halted() {
		return
	}
	report := p.fail
	ends := p.tok == scan.RBrace || p.tokens[p.at].NewLine && (p.atAnyWord() || p.tok == scan.At || p.atMajor())
	if ends {
		report = p.errorf
	}
	missing := report(codeMissingSemicolon, p.from(p.end()).Span(), "expected `;`, found %s", p.found())
	if ends { // Elsewhere the slip may as well be a missing operator.
		missing.insert(p.end(), ";")
	}
}

func (p *parser) atAnyWord() bool { return p.tok == scan.Ident || p.tok.IsKeyword() }

// inBraces reports whether the braces being parsed have more in them.
func (p *parser) inBraces() bool { return p.tok != scan.RBrace && p.tok != scan.EOF && p.tok != halt }

// closeBrace ends a block or a body, and returns the span of its '}'.
func (p *parser) closeBrace() diag.Span {
	p.nesting--
	if p.tok == scan.RBrace {
		return p.next()
	}
	end := p.from(p.end()).Span()
	p.damage++
	if p.tok == scan.EOF && !p.endsInError() {
		p.errorf(codeUnbalancedBrace, end, "expected `}`, found the end of the file")
	}
	return end
}

// endsInError reports whether an error has been given for an illegal token that may have swallowed a brace.
func (p *parser) endsInError() bool {
	return len(p.errors) > 0 && p.kind(p.at-1) == scan.Illegal
}

// unclosedBraces returns how many more '{' than '}' the file has, less those already blamed for an error.
// It tells a misplaced declaration from one that only seems so because a brace is missing, or is one too many.
func (p *parser) unclosedBraces() int {
	if !p.bracesKnown {
		p.bracesKnown = true
		for _, t := range p.tokens {
			switch t.Kind {
			case scan.LBrace:
				p.braces++
			case scan.RBrace:
				p.braces--
			}
		}
	}
	return p.braces
}

// lacksBrace reports whether the '{' that should come next seems to have been left out, and its '}' not.
func (p *parser) lacksBrace() bool {
	return (p.atAnyWord() || p.tok == scan.RBrace || p.tok == scan.At) && p.unclosedBraces() < 0
}

// supplyBrace goes on as if there were a '{', where the file has a '}' too many.
func (p *parser) supplyBrace() {
	p.damage++
	p.braces++
	p.nesting++
}

// resume ends a halt. It reports false if there was none, or if the file is abandoned.
func (p *parser) resume() bool {
	if !p.halted() || p.abandoned {
		return false
	}
	p.tok = p.tokens[p.at].Kind
	return true
}

// skip consumes a token, or a whole group in braces.
func (p *parser) skip() {
	for depth := 0; p.tok != scan.EOF && !p.halted(); {
		switch p.tok {
		case scan.LBrace:
			depth++
		case scan.RBrace:
			depth--
		}
		if p.next(); depth <= 0 {
			return
		}
	}
}

// skipTo consumes the tokens before index i.
func (p *parser) skipTo(i int) {
	for p.at < i && p.tok != scan.EOF && !p.halted() {
		p.next()
	}
}

// recoverItem resumes after an error in the statement or declaration that began at token first, and skips the rest.
func (p *parser) recoverItem(first int) {
	if !p.resume() {
		return
	}
	indent := p.indent(first)
	for p.inBraces() && !p.gotLastSemicolon() && (p.at == first || !p.startsItem(indent)) {
		group := p.tok == scan.LBrace
		if p.skip(); group && p.tokens[p.at].NewLine && !p.atClause() {
			return
		}
	}
}

// gotLastSemicolon consumes a ';', unless brackets or an expression plainly go on after it.
func (p *parser) gotLastSemicolon() bool {
	k := p.peek(1)
	return k != scan.RParen && k != scan.RBracket && k != scan.Dot && k != scan.Comma && p.got(scan.Semi)
}

// recoverHeader resumes after an error in the header that began at token first, and skips to the body.
// Without a body it reports false.
func (p *parser) recoverHeader(first int) bool {
	if p.resume() {
		indent := p.indent(first)
		for p.inBraces() && p.tok != scan.LBrace && !p.got(scan.Semi) && !p.startsItem(indent) {
			p.next()
		}
	}
	return p.tok == scan.LBrace
}

// recoverParens resumes after an error in the parentheses, at token open, of an if, a for or the like.
// It skips past the ')', or if that is missing to what looks like the body.
func (p *parser) recoverParens(open int) {
	if !p.resume() {
		return
	}
	if p.kind(open) == scan.LParen {
		if end := p.skipParens(open); end > p.at && p.kind(end) != scan.Semi {
			p.skipTo(end)
			return
		}
	}
	for p.inBraces() && p.tok != scan.LBrace && !p.tokens[p.at].NewLine {
		p.next()
	}
	if p.tok != scan.LBrace {
		p.stop()
	}
}

// startsItem reports whether the current token looks like the start of a new statement or declaration: a word
// that starts a line, indented no deeper than the one with the error.
func (p *parser) startsItem(indent int) bool {
	return p.tokens[p.at].NewLine && (p.atAnyWord() || p.tok == scan.At) && !p.atClause() && p.indent(p.at) <= indent
}

func (p *parser) atClause() bool {
	return p.tok == scan.Else || p.tok == scan.Catch || p.tok == scan.Finally
}

// indent returns the number of bytes before token i on its line.
func (p *parser) indent(i int) int {
	before := p.text.Source.Text[:p.tokens[i].Span.Start]
	return len(before) - 1 - strings.LastIndexByte(before, '\n')
}
