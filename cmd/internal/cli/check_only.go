package cli

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/manifest"
)

// An onlyFlag is each --only NAME@MAJOR.
type onlyFlag struct {
	words  []string
	majors []build.Major
}

func (f *onlyFlag) parse() error {
	for _, word := range f.words {
		if name, _, _ := strings.Cut(word, "@"); strings.Contains(name, ":") {
			return usagef("--only takes a batak package, but %s is a Maven artifact", name).
				Helpf("to give everyone one release of it, name that under [overrides]: what breaks is a warning")
		}
		var r releaseArgument
		if err := r.parse(word); err != nil {
			return err
		}
		if r.version == nil {
			return usagef("--only needs a major, as NAME@MAJOR, but found %q", word).Helpf("write, for example, --only %s@2", r.name)
		}
		m := build.Major{Name: r.name, Number: r.version.Min.Major}
		if !strings.HasSuffix(word, "@"+strconv.Itoa(m.Number)) {
			return usagef("--only takes a major, but found the version in %q", word).Helpf("write --only %s@%d", m.Name, m.Number)
		}
		switch i := slices.IndexFunc(f.majors, func(other build.Major) bool { return other.Name.Key() == m.Name.Key() }); {
		case i < 0:
			f.majors = append(f.majors, m)
		case f.majors[i].Number != m.Number:
			return usagef("--only names both major %d and major %d of %s", f.majors[i].Number, m.Number, m.Name).Helpf("try one at a time")
		}
	}
	return nil
}

// The verdicts on a release.
const (
	verdictChecks    = "checks"
	verdictBreaks    = "breaks"
	verdictUnchecked = "not checked"
)

type onlyReport struct {
	Only     []string      `json:"only"`
	Replaced []string      `json:"replaced"`
	Releases []onlyRelease `json:"releases"`
	Broken   int           `json:"broken"`
}

type onlyRelease struct {
	Name           manifest.Name `json:"name"`
	Version        string        `json:"version"`
	Tests          bool          `json:"tests,omitempty"`
	Verdict        string        `json:"verdict"`
	Errors         int           `json:"errors"`
	WrittenAgainst []string      `json:"written_against,omitempty"`
}

func (r onlyRelease) String() string {
	if r.Tests {
		return fmt.Sprintf("%s %s (tests)", r.Name, r.Version)
	}
	return fmt.Sprintf("%s %s", r.Name, r.Version)
}

// checkOnly prints the errors of each release under its name, and then the summary.
func (a *app) checkOnly(ctx context.Context, p *project.Project, majors []build.Major, tests bool) error {
	trial, err := build.Only(ctx, p, majors, tests)
	if err != nil {
		return err
	}
	report := onlyReport{Only: spellReleases(trial.Chosen), Replaced: spellReleases(trial.Replaced)}
	for _, o := range trial.Outcomes {
		r := onlyRelease{o.Release.Name, o.Release.Version.String(), o.Tests, verdictChecks, len(o.Errors), spellReleases(o.Lost)}
		if len(o.Errors) > 0 {
			r.Verdict, a.status = verdictBreaks, exitError
			report.Broken++
			a.Status("Broken", r.String())
			a.Warn(o.Errors)
		} else if o.Unchecked {
			r.Verdict = verdictUnchecked
		}
		report.Releases = append(report.Releases, r)
	}
	return a.result(report.table()+report.conclusion(trial.BrokenAnyway), report)
}

func spellReleases(ids []manifest.ID) []string {
	words := make([]string, len(ids))
	for i, id := range ids {
		words[i] = id.String()
	}
	return words
}

func (r onlyReport) table() string {
	var b strings.Builder
	fmt.Fprintf(&b, "With %s for all:\n", inProse(r.Only))
	width := 0
	for _, release := range r.Releases {
		width = max(width, len(release.String()))
	}
	for _, release := range r.Releases {
		fmt.Fprintf(&b, "  %-*s  %s", width, release, release.Verdict)
		if release.Errors > 0 {
			fmt.Fprintf(&b, " with %s", quantity(release.Errors, "error"))
		}
		if len(release.WrittenAgainst) > 0 {
			fmt.Fprintf(&b, " (written against %s)", inProse(release.WrittenAgainst))
		}
		b.WriteByte('\n')
	}
	return b.String()
}

func (r onlyReport) conclusion(brokenAnyway bool) string {
	broken := r.named(func(release onlyRelease) bool { return release.Verdict == verdictBreaks })
	unchecked := r.named(func(release onlyRelease) bool { return release.Verdict == verdictUnchecked })
	var caveat string
	if unchecked != "" {
		caveat = fmt.Sprintf("Not checked: %s. A jar can be held only against other jars.\n", unchecked)
	}
	switch {
	case brokenAnyway:
		return caveat + "The project has errors without --only too: run `batak check`, and mend those first.\n"
	case broken != "":
		return caveat + fmt.Sprintf("A class path with only %s breaks %s. With %s as well, the program checks.\n", inProse(r.Only), broken, inProse(r.Replaced))
	case unchecked != "":
		return caveat + "Nothing else breaks.\n"
	case len(r.Replaced) == 0:
		return "Nothing breaks: the program uses no other major.\n"
	}
	return fmt.Sprintf("Nothing breaks: %s can go. Still asked for by: %s.\n", inProse(r.Replaced),
		r.named(func(release onlyRelease) bool { return len(release.WrittenAgainst) > 0 }))
}

// named lists the releases that pass a test.
func (r onlyReport) named(test func(onlyRelease) bool) string {
	var names []string
	for _, release := range r.Releases {
		if test(release) {
			names = append(names, release.String())
		}
	}
	return inProse(names)
}

// inProse joins words as "a, b and c".
func inProse(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}
