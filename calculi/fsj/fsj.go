// Package fsj is Featherweight ServiceJ: section 6 of "ServiceJ: Service-Oriented Programming in Java" (De Labey,
// van Dooren and Steegmans, 2006). A reference may stand for a pool of services, and a call on it fails over.
//
// typing.go has the paper's figures 9 and 10, store.go its store with figure 15, reduction.go figures 11 and 14, and
// refine.go figures 12 and 13. The store is Go's heap: a value is a pointer, and what no term or service can reach is
// freed. docs/calculi/fsj.md lists the departures from the paper.
//
// The package knows no transport. [Connect] gives a program an [Environment], whose [Path] supplies the services of
// other programs, and a [Host] offers a program's own to them. What passes between the two is a [Value].
package fsj

import (
	"errors"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/internal/fj"
	"github.com/batak-lang/batak/diag"
)

const languageName = "fsj"

const (
	codeFail           diag.Code = "service-fail"
	codeRemoteError    diag.Code = "remote-error"
	codeRemoteField    diag.Code = "remote-field"
	codeCannotTravel   diag.Code = "value-cannot-travel"
	codePath           diag.Code = "service-path-error"
	codeNeedsSingleton diag.Code = "needs-singleton"
	codeNotService     diag.Code = "not-a-service"
	codeNotPool        diag.Code = "not-a-pool"
	codeSyntax         diag.Code = "syntax-error"
)

var errOtherLanguage = errors.New("only a program in the language fsj has services")

// New returns the calculus. Its programs see only their own services, until they are given to [Connect].
func New() calculi.Language {
	c := &fj.Calculus{Name: languageName, Extension: ".fsj", Grammar: grammar(), Rules: rules{}, Storage: fj.Outlines(entries)}
	return c.Language()
}

// Connect returns the program with env round each of its evaluations, in place of any that it had. It fails if the
// program is not in fsj.
func Connect(program calculi.Program, env Environment) (calculi.Program, error) {
	connected := fj.WithRules(program, languageName, rules{env})
	if connected == nil {
		return nil, errOtherLanguage
	}
	return connected, nil
}

type rules struct{ env Environment }

func (rules) Declarations(s *fj.Scope) {
	j := newJudge(s)
	for _, c := range s.Release().Table.Classes {
		j.CheckClass(c, c.Self(), nil)
	}
	services := servicesOf(s.Release())
	s.Distinct("T-Service", "service", fj.Map(services, func(d *serviceDecl) fj.Name { return d.Name }))
	for _, d := range services {
		j.tService(d, d.init)
	}
}

func (rules) Exports(s *fj.Scope) *fj.Table                { return s.Release().Table }
func (rules) Expression(s *fj.Scope, t fj.Term) fj.Type    { return newJudge(s).TypeOf(nil, t) }
func (rules) Subtype(s *fj.Scope, sub, super fj.Type) bool { return subtype(s, sub, super) }

func (r rules) Start(s *fj.Scope) fj.Semantics { return newReducer(newWorld(s, r.env)) }

func (rules) Before(s *fj.Scope, final fj.Term) fj.Term {
	return publishing(servicesOf(s.Release()), final)
}

func entries(s *fj.Scope, d fj.Decl) []fj.Entry {
	c := d.(*fj.Class)
	return s.ClassEntries(c, newJudge(s).Parameters(s.ClassFields(c.Self())))
}
