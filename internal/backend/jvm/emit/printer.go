package emit

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A printer writes one file.
type printer struct {
	*Emitter
	source   *diag.Source
	out      strings.Builder
	line     int
	imports  map[string]string // by simple name
	err      error
	outlines bool // leave out code and lines

	names      int // how many have been made up
	locals     map[*typed.Local]variable
	localNames map[string]bool
	labels     map[typed.Stmt]string
	scope      []*types.Class // the local classes in scope, and the anonymous ones around this point
	self       *class
	result     types.Type // of the method or lambda
	current    variable   // what typed.Current stands for
}

// A variable is a local as Java knows it.
type variable struct {
	name string
	typ  types.Type
}

func newPrinter(e *Emitter, source *diag.Source) *printer {
	return &printer{
		Emitter: e, source: source, line: 1, localNames: map[string]bool{},
		imports: map[string]string{}, locals: map[*typed.Local]variable{}, labels: map[typed.Stmt]string{},
	}
}

func (p *printer) file(c *class) string {
	p.class(c)
	var head strings.Builder
	if pkg := p.javaPackage(c.ID); pkg != "" {
		head.WriteString("package " + pkg + "; ")
	}
	for _, name := range slices.Sorted(maps.Values(p.imports)) {
		head.WriteString("import " + name + "; ")
	}
	return head.String() + p.out.String() + "\n"
}

// outline returns the declarations in the file of c.
func (e *Emitter) outline(c *class) string {
	p := newPrinter(e, c.source)
	p.outlines = true
	return p.file(c)
}

// code writes what no other file can depend on.
func (p *printer) code(write func()) {
	if !p.outlines {
		write()
	}
}

func (p *printer) write(parts ...string) {
	for _, part := range parts {
		p.out.WriteString(part)
	}
}

// at moves down to the line on which span starts.
func (p *printer) at(span diag.Span) {
	for line := p.source.Line(span.Start); p.line < line && !p.outlines; p.line++ {
		p.out.WriteByte('\n')
	}
}

func (p *printer) unexpected(n typed.Node) {
	p.err = fmt.Errorf("unexpected %T on line %d", n, p.source.Line(n.Span().Start))
}

// fresh returns a name that hides nothing.
func (p *printer) fresh(name string) string {
	p.names++
	return identifier(name) + "$" + strconv.Itoa(p.names)
}

// declare writes a variable's type and name.
func (p *printer) declare(l *typed.Local, t types.Type) {
	p.write(p.typeName(t), " ", p.bind(l, t))
}

// bind returns the name of a new variable. One that the user wrote keeps its name, for the JVM's messages.
func (p *printer) bind(l *typed.Local, t types.Type) string {
	name := cmp.Or(p.locals[l].name, identifier(l.Name))
	p.locals[l], p.localNames[name] = variable{name, p.erase(t)}, true
	return name
}

// temporary gives a fresh name to a variable that the user did not write.
func (p *printer) temporary(l *typed.Local) *typed.Local {
	p.locals[l] = variable{name: p.fresh(l.Name)}
	return l
}

func (p *printer) inScope(c *types.Class) bool {
	return slices.ContainsFunc(p.scope, func(other *types.Class) bool { return other.ID == c.ID })
}

// commas calls each for 0 to n-1, with commas between.
func (p *printer) commas(n int, each func(i int)) {
	for i := range n {
		if i > 0 {
			p.write(", ")
		}
		each(i)
	}
}

// statementsAsValue writes an expression that runs statements, which end by yielding its value.
func (p *printer) statementsAsValue(write func()) {
	p.write("(switch (0) { default -> { ")
	write()
	p.write("} })")
}
