package choose

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/graph"
)

// The codes of what this package reports.
const (
	codeConflict diag.Code = "artifact-conflict"
	codeBroken   diag.Code = "artifact-does-not-link"
	codeOlder    diag.Code = "older-artifact"
	codeSplit    diag.Code = "artifact-split"
)

// A Conflict is the error of jars that must share a release, when none suits them all.
type Conflict Warning

func (c *Conflict) Error() string {
	return strings.Join(slices.Concat([]string{c.Message}, c.Notes, []string{c.Help}), "\n  ")
}

// A FetchError says that the jar of a chosen release cannot be had.
type FetchError struct {
	Path []*graph.Edge // from a root to the release
	Jar  artifact.Coordinates
	Err  error
}

func (e *FetchError) Error() string {
	if by := e.Path[len(e.Path)-1].From; by != nil {
		return fmt.Sprintf("%s needs %s: %v", by.Coordinates, e.Jar, e.Err)
	}
	return e.Err.Error()
}

func (e *FetchError) Unwrap() error { return e.Err }

// refuse says what is wrong with each release that a group might share.
func (l *layout) refuse(ctx context.Context, g *group, faults []fault, candidates []artifact.Version) error {
	key := faults[0].key
	if len(g.jars) == 1 {
		return nil // what it asked for cannot be had, and the fault stays as a warning
	}
	conflict := Conflict{
		Code:    string(codeConflict),
		Message: fmt.Sprintf("no release of %s suits all the jars that hand its types to one another", key),
		Help:    "move one of these jars to a release that agrees with the others, or force one release in batak.toml: " + overrideLine(key.At(l.main[key])),
	}
	for _, v := range candidates {
		faults, err := l.against(ctx, key.At(v), g.jars)
		if errors.Is(err, artifact.ErrNotFound) {
			conflict.Notes = append(conflict.Notes, fmt.Sprintf("no repository has the jar of %s", key.At(v)))
		} else if err != nil {
			return err
		}
		conflict.Notes = append(conflict.Notes, sentences(slices.CompactFunc(faults, sameJar))...)
	}
	var exchanges []string
	for _, e := range g.exchanges {
		exchanges = append(exchanges, fmt.Sprintf("%s and %s exchange them through %s", e.from, e.Jar, e.Via))
	}
	conflict.Notes = append(conflict.Notes, firstFew(exchanges)...)
	if !l.Nearest {
		return &conflict
	}
	conflict.Help = "the class path stays as Maven has it; move one of these jars to a release that agrees with the others"
	l.unmet[key] = append(l.unmet[key], Warning(conflict))
	return nil
}

func overrideLine(release artifact.Coordinates) string {
	return fmt.Sprintf("under `[overrides]`, write `%q = %q`", release.Name.String(), release.Version)
}

func sentences(faults []fault) (said []string) {
	for _, f := range faults {
		if !slices.Contains(said, f.Sentence) {
			said = append(said, f.Sentence)
		}
	}
	return firstFew(said)
}

// maxNotes keeps a message on one screen.
const maxNotes = 4

func firstFew(notes []string) []string {
	if len(notes) <= maxNotes+1 {
		return notes
	}
	return append(notes[:maxNotes:maxNotes], fmt.Sprintf("and %d more", len(notes)-maxNotes))
}

func (l *layout) warnings(s *Selection, faults []fault) (warnings []Warning) {
	for _, w := range l.graph.Warnings {
		warnings = append(warnings, Warning(w))
	}
	for _, key := range slices.SortedFunc(maps.Keys(l.requests), artifact.Key.Compare) {
		warnings = append(warnings, l.broken(key, faults)...)
		warnings = append(warnings, l.older(key)...)
	}
	for _, r := range s.Releases {
		if l.Nearest && len(r.Forced) > 0 {
			warnings = append(warnings, splitWarning(r))
		}
	}
	return warnings
}

// broken warns of the faults that are left with an artifact, or of the conflicts that explain them.
func (l *layout) broken(key artifact.Key, faults []fault) []Warning {
	own := slices.DeleteFunc(slices.Clone(faults), func(f fault) bool { return f.key != key })
	if len(own) == 0 || l.unmet[key] != nil {
		return l.unmet[key]
	}
	w := Warning{Code: string(codeBroken), Message: fmt.Sprintf("not every jar links against %s", key.At(l.main[key])), Notes: sentences(own)}
	w.Help = "that code fails if it runs; add a repository that has the release which the jar asked for, so that it can be used"
	if l.isForced(key) {
		w.Help = "that code fails if it runs; the project sets this version for everyone, so no jar can get another"
	}
	return []Warning{w}
}

// older warns of the jars that get an older release than they asked for, which may lack a fix that they count on.
func (l *layout) older(key artifact.Key) []Warning {
	if l.Nearest {
		return nil
	}
	var notes []string
	var highest artifact.Version
	for _, e := range l.requests[key] {
		if got := l.target(e).Version; e.From != nil && e.Pin == graph.Free && got.Compare(e.Wanted) < 0 && !admits(e, got) {
			notes = append(notes, fmt.Sprintf("%s asks for %s, and gets %s", e.From.Coordinates, e.Wanted, got))
			if highest == "" || compareVersions(e.Wanted, highest) > 0 {
				highest = e.Wanted
			}
		}
	}
	if notes == nil {
		return nil
	}
	slices.Sort(notes)
	notes = firstFew(notes)
	if lower, ok := l.lowered[key]; ok {
		notes = append(notes, lower.cause.Sentence)
	} else if l.lacks(key.At(highest)) {
		notes = append(notes, fmt.Sprintf("no repository has the jar of %s", key.At(highest)))
	}
	return []Warning{{
		Code: string(codeOlder), Message: fmt.Sprintf("%s is older than was asked for", key), Notes: notes,
		Help: fmt.Sprintf("to get the newer one, run `batak add %s:%s`; to keep this one quietly, %s", key.Name, highest, overrideLine(key.At(l.main[key]))),
	}}
}

func splitWarning(r *Release) Warning {
	w := Warning{
		Code: string(codeSplit), Message: fmt.Sprintf("%s is added, under other names, to the class path that Maven would use", r.Coordinates),
		Help: "under Maven that code fails if it runs; `batak conflicts` shows the smallest fix",
	}
	for _, cause := range r.Forced {
		w.Notes = append(w.Notes, fmt.Sprintf("%s needs %s", cause.By, cause.Member))
	}
	return w
}
