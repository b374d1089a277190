package graph

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/artifact"
)

// The codes of the errors and the warnings.
const (
	codeNotFound   diag.Code = "artifact-not-found"
	codeUnreadable diag.Code = "artifact-unreadable"
	codeUnmanaged  diag.Code = "artifact-version-missing"
	codeNoPOM      diag.Code = "pom-missing"
	codeRanges     diag.Code = "ranges-disjoint"
)

// Explain turns a failure to get a release, such as its jar, into a diagnostic with the path that asked for it.
func (n *Node) Explain(err error) error { return n.Via.explain(n.String(), err) }

// Explain is [Node.Explain] for the release that an edge has been given.
func (e *Edge) Explain(release artifact.Coordinates, err error) error {
	return e.explain(release.String(), err)
}

func (e *Edge) explain(subject string, err error) error {
	d := describe(subject, err).Notef("%s", e.askedBy())
	if errors.Is(err, artifact.ErrNotFound) {
		e.suggestRepositories(d)
	}
	return d
}

// describe keeps the code and the advice of a cause that is a diagnostic, in a copy, since the source may share it.
func describe(subject string, err error) *diag.Diagnostic {
	if cause, ok := errors.AsType[*diag.Diagnostic](err); ok {
		d := *cause
		d.Notes, d.Help = slices.Clone(d.Notes), slices.Clone(d.Help)
		return &d
	}
	if errors.Is(err, artifact.ErrNotFound) {
		return failure(codeNotFound, "cannot find %s", subject).Notef("%v", err)
	}
	return failure(codeUnreadable, "cannot read %s: %v", subject, err)
}

func failure(code diag.Code, format string, args ...any) *diag.Diagnostic {
	return diag.Errorf(code, nil, diag.Span{}, format, args...)
}

func (e *Edge) askedBy() string {
	path := e.Path()
	steps := []string{cmp.Or(path[0].Root, "the project")}
	for _, step := range path[1:] {
		steps = append(steps, step.From.String())
	}
	return "asked for by " + strings.Join(steps, " -> ")
}

// suggestRepositories names the repositories that Maven would also have tried: those of the POMs on the path.
func (e *Edge) suggestRepositories(d *diag.Diagnostic) {
	var seen []string
	for n := e.From; n != nil; n = n.Via.From {
		for _, r := range n.POM.Repositories {
			if place := withoutLogin(r.URL); !slices.Contains(seen, place) {
				seen = append(seen, place)
				d.Notef("the POM of %s lists the repository %q, which batak does not follow", n.Coordinates, place)
			}
		}
	}
	if len(seen) > 0 {
		d.Helpf("if you trust such a repository, add it to `repositories` under [maven], or to BATAK_MAVEN if that is set")
	} else {
		d.Helpf("check the name and the version, or add a repository that has it to `repositories` under [maven]")
	}
}

func withoutLogin(location string) string {
	if u, err := url.Parse(location); err == nil && u.User != nil {
		u.User = nil
		return u.String()
	}
	return location
}

func unmanaged(e *Edge) error {
	return failure(codeUnmanaged, "%s has no version, and no BOM gives it one", e.Key).Notef("%s", e.askedBy()).
		Helpf("write its version, or add a BOM that lists it to `boms` under [maven]")
}

// emptyRange takes the listed versions from the highest down.
func emptyRange(e *Edge, listed []artifact.Version) error {
	d := failure(codeNotFound, "cannot find a version of %s in the range %s", e.Key, e.Wanted).Notef("%s", e.askedBy())
	if len(listed) == 0 {
		e.suggestRepositories(d.Notef("the repositories list no version of it"))
		return d
	}
	e.suggestRepositories(d.Notef("the listed versions go from %s to %s", listed[len(listed)-1], listed[0]))
	return d.Helpf("to use another version, write `%q = %q` under [overrides]", e.Key.Name, listed[0])
}

func withoutPOM(n *Node) Warning {
	w := Warning{
		Code:    string(codeNoPOM),
		Message: fmt.Sprintf("%s has no POM, so its dependencies are unknown", n.Coordinates),
		Notes:   []string{n.Via.askedBy()},
		Help:    "if it needs other artifacts, add them to the project's dependencies",
	}
	if n.Via.Scope == artifact.System {
		w.Message = fmt.Sprintf("%s has the system scope, so it is in no repository and is left off the class path", n.Coordinates)
		w.Help = "if the program needs it, add an artifact or a jar that holds its classes"
	}
	return w
}

func disjointRanges(n *Node, edges []*Edge) Warning {
	w := Warning{
		Code:    string(codeRanges),
		Message: fmt.Sprintf("no version of %s is in all the ranges that ask for it", n.Key),
		Help:    fmt.Sprintf("to choose one for everyone, write `%q = %q` under [overrides]", n.Name, n.Version),
	}
	for _, e := range edges {
		if e.hard != nil {
			w.Notes = append(w.Notes, fmt.Sprintf("%s is %s", e.hard, e.askedBy()))
		}
	}
	return w
}
