package javalevel

import (
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/syntax"
)

// A pass finds the features in one tree.
type pass struct {
	level   *Level
	release types.ReleaseID
	source  *diag.Source
	report  *diag.List
}

// Check reports each newer feature within a top-level class, a final expression or a module declaration.
func (l *Level) Check(root syntax.Node, release types.ReleaseID, src *diag.Source, report *diag.List) {
	if l != nil && l.Version < sealedClasses.describe().since {
		syntax.Inspect(root, pass{l, release, src, report}.visit)
	}
}

func (p pass) use(f Feature, at diag.Span) { p.level.Use(f, p.release, p.source, at, p.report) }

func (p pass) visit(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.ModuleDecl:
		p.use(modules, n.Path[0].Span())
	case *syntax.ClassDecl:
		p.class(n)
	case *syntax.EnumConstant:
		p.inner(n.Body)
	case *syntax.MethodDecl:
		p.safeVarargs(n)
	case *syntax.New:
		p.anonymous(n)
	case *syntax.Block:
		p.locals(n.Stmts)
	case *syntax.Case:
		p.locals(n.Stmts)
	case *syntax.LocalDecl:
		p.inferred(localVar, n.Type)
	case *syntax.ForEach:
		p.inferred(localVar, n.Var.Type)
	case *syntax.Lambda:
		if len(n.Params) > 0 {
			p.inferred(lambdaVar, n.Params[0].Type)
		}
	case *syntax.Try:
		p.resources(n)
	case *syntax.Switch:
		p.cases(n.Cases)
	case *syntax.SwitchExpr:
		p.use(switchExpressions, diag.Span{Start: n.Start, End: n.Start + int32(len("switch"))})
	case *syntax.InstanceOf:
		if n.Binding != nil {
			p.use(patterns, n.Binding.Name.Span())
		}
	case *syntax.Literal:
		p.literal(n)
	}
	return true
}

func (p pass) class(c *syntax.ClassDecl) {
	if c.Kind == syntax.Record {
		p.use(records, c.Keyword)
	}
	if c.Modifiers.Flags.Has(syntax.Sealed | syntax.NonSealed) {
		p.use(sealedClasses, c.Name.Span())
	}
	isInterface := c.Kind == syntax.Interface || c.Kind == syntax.AnnotationType
	for _, m := range c.Body.Members {
		switch m := m.(type) {
		case *syntax.MethodDecl:
			if isInterface && m.Modifiers.Flags.Has(syntax.Private) {
				p.use(privateInterfaceMethods, m.Name.Span())
			}
		case *syntax.ClassDecl:
			if !isInterface && !isStatic(m) {
				p.inner(m.Body)
			}
		}
	}
}

// isStatic is for a class that is no member of an interface (JLS 8.1.3).
func isStatic(c *syntax.ClassDecl) bool {
	return c.Kind != syntax.Class || c.Modifiers.Flags.Has(syntax.Static)
}

func (p pass) locals(stmts []syntax.Stmt) {
	for _, s := range stmts {
		switch c, ok := s.(*syntax.ClassDecl); {
		case !ok || c.Kind == syntax.Record: // which is reported as a record
		case c.Kind == syntax.Class:
			p.inner(c.Body)
		default:
			p.use(localStatics, c.Name.Span())
		}
	}
}

func (p pass) anonymous(n *syntax.New) {
	if n.Body != nil && n.Type != nil && n.Type.Parts[len(n.Type.Parts)-1].Diamond {
		p.use(anonymousDiamond, n.Type.Span())
	}
	p.inner(n.Body)
}

// inner finds the static members of an inner class, which before Java 16 could only be constants. Body may be nil.
func (p pass) inner(body *syntax.ClassBody) {
	if body == nil {
		return
	}
	for _, m := range body.Members {
		switch m := m.(type) {
		case *syntax.MethodDecl:
			if m.Modifiers.Flags.Has(syntax.Static) {
				p.use(innerStatics, m.Name.Span())
			}
		case *syntax.Initializer:
			if m.Static {
				p.use(innerStatics, diag.Span{Start: m.Start, End: m.Body.Start + 1})
			}
		case *syntax.ClassDecl:
			if isStatic(m) && m.Kind != syntax.Record {
				p.use(innerStatics, m.Name.Span())
			}
		}
	}
}

// Field is told of each field once it has a symbol, since only that knows whether it is a constant.
func (l *Level) Field(f *types.Field, src *diag.Source, at diag.Span, report *diag.List) {
	if l == nil || !f.Flags.Has(types.Static) {
		return
	}
	c := f.Owner
	inner := c.Nesting == types.Anonymous || c.Kind == types.KindClass && (c.Nesting == types.Local || c.Nesting == types.Member && c.IsInner())
	if inner && (f.Value == nil || f.Value() == nil) {
		l.Use(innerStatics, c.ID.Release, src, at, report)
	}
}

func (p pass) safeVarargs(m *syntax.MethodDecl) {
	if flags := m.Modifiers.Flags; m.IsConstructor() || !flags.Has(syntax.Private) || flags.Has(syntax.Static|syntax.Final) {
		return
	}
	if slices.ContainsFunc(m.Modifiers.Annotations, func(a *syntax.Annotation) bool {
		return a.Type.Parts[len(a.Type.Parts)-1].Name.Text == "SafeVarargs"
	}) {
		p.use(privateSafeVarargs, m.Name.Span())
	}
}

func (p pass) inferred(f Feature, t syntax.Type) {
	if _, ok := t.(*syntax.VarType); ok {
		p.use(f, t.Span())
	}
}

func (p pass) resources(try *syntax.Try) {
	for _, r := range try.Resources {
		if _, ok := r.(syntax.Expr); ok {
			p.use(tryOnVariable, r.Span())
		}
	}
}

// cases reports the arrows of a switch once, since it has them in every case or in none.
func (p pass) cases(cases []*syntax.Case) {
	if len(cases) > 0 && cases[0].Body != nil {
		p.use(switchArrows, diag.Span{Start: cases[0].Start, End: cases[0].Body.Span().Start})
		return
	}
	for _, c := range cases {
		if len(c.Labels) > 1 {
			p.use(multipleLabels, c.Labels[1].Span())
		}
	}
}

func (p pass) literal(l *syntax.Literal) {
	if l.Kind != syntax.StringLit && l.Kind != syntax.CharLit {
		return
	}
	switch written := p.source.Text[l.Start:l.End]; {
	case strings.HasPrefix(written, `"""`):
		p.use(textBlocks, diag.Span{Start: l.Start, End: l.Start + 3})
	case strings.Contains(strings.ReplaceAll(written, `\\`, ""), `\s`):
		p.use(spaceEscape, l.Span())
	}
}
