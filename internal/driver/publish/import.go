package publish

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/registry"
)

const codeMissingReferences diag.Code = "missing-references"

// A real library can give thousands of findings, of which a message shows this many.
const (
	maxNotes          = 10
	maxClassesPerNote = 3
)

// An ImportRequest says which jar is to become which release.
type ImportRequest struct {
	Jar           string // the file's path
	ID            manifest.ID
	Spelled       string // the version as the library spells it, for which that of ID stands
	Dependencies  []manifest.Dependency
	AllowBreaking bool // turn the gate's refusal into a warning
	DryRun        bool // make every check, but write nothing
}

// Imported describes the release that a jar became.
type Imported struct {
	ID       manifest.ID
	Registry string
	Checksum manifest.Checksum
	Missing  []string // the classes that the jar uses and nothing supplies, sorted
}

// Import publishes a compiled library. It needs no project, but inside one it uses that project's registry.
func Import(ctx context.Context, cfg config.Config, request ImportRequest) (Imported, error) {
	cfg.Target = config.JVM
	catalog, err := project.Around(cfg)
	if err != nil {
		return Imported{}, err
	}
	// The jar has a manifest of its own from here on, so that it meets the same gate as any other.
	c := candidate{history: history{cfg, catalog.Claiming(request.ID.Name)}}
	if request.ID.Version, err = request.version(ctx, c.Source); err != nil {
		return Imported{}, err
	}
	var cycles diag.List
	request.Dependencies, cycles = request.withoutCycles(ctx, c.Source)
	if c.manifest, err = request.manifest(ctx, c.Source); err != nil {
		return Imported{}, err
	}
	release, missing, err := c.packageJar(ctx, request.Jar)
	if err != nil {
		return Imported{}, request.explainClash(err)
	}
	warnOfHiding(ctx, cfg.Reporter, catalog, request.ID.Name)
	var warnings diag.List
	gate := func() (err error) {
		warnings, err = c.gateImport(ctx, release, request.AllowBreaking)
		return err
	}
	if err = gate(); err == nil && !request.DryRun {
		err = c.publishIf(ctx, release, gate)
	}
	if err != nil {
		return Imported{}, err
	}
	if len(missing) > 0 {
		warnings = append(warnings, missingReferences(request.ID, missing))
	}
	cfg.Reporter.Warn(append(cycles, warnings...))
	return Imported{request.ID, c.Publisher.Location(), release.Checksum(), missing}, nil
}

// explainClash says why a version that the user never typed is taken.
func (r ImportRequest) explainClash(err error) error {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok && d.Code == "already-published" && r.respelled() {
		d.Notef("%s becomes %s, since a release's version has three numbers and no flavour", r.Spelled, r.ID.Version)
	}
	return err
}

// gateImport is the gate in the words of one who cannot change the code. An allowed break comes back as a warning.
func (c candidate) gateImport(ctx context.Context, release *registry.Release, allowBreaking bool) (diag.List, error) {
	err := c.gate(ctx, release)
	refusal, ok := errors.AsType[*diag.Diagnostic](err)
	if !ok || refusal.Code != codeBreaking {
		return nil, err
	}
	refusal.Notes = abridge(refusal.DropHelp().Notes, "changes")
	if allowBreaking {
		refusal.Severity = diag.Warning
		refusal.Message = fmt.Sprintf("%s breaks its major, which --allow-breaking lets pass", c.manifest.ID())
		return diag.List{refusal.Notef("a build fails if it selects this release for a jar that uses what is gone")}, nil
	}
	stable, err := c.stableVersions(ctx)
	if err != nil {
		return nil, err
	}
	return nil, refusal.Helpf("import it as %s, so that both can be in one build, or pass --allow-breaking", nextMajor(stable))
}

func abridge(notes []string, what string) []string {
	if len(notes) <= maxNotes+1 {
		return notes
	}
	return append(notes[:maxNotes], fmt.Sprintf("and %d more %s", len(notes)-maxNotes, what))
}

// missingReferences words a sorted list of classes, with a note for each namespace.
func missingReferences(id manifest.ID, classes []string) *diag.Diagnostic {
	var namespaces []string
	members := map[string][]string{}
	for _, class := range classes {
		namespace, dot := "(no namespace)", strings.LastIndexByte(class, '.')
		if dot >= 0 {
			namespace = class[:dot]
		}
		if members[namespace] == nil {
			namespaces = append(namespaces, namespace)
		}
		members[namespace] = append(members[namespace], class[dot+1:])
	}
	slices.Sort(namespaces)
	d := diag.Warningf(codeMissingReferences, nil, diag.Span{}, "%s uses classes that neither the JDK nor a --dep supplies", id)
	for _, namespace := range namespaces {
		names, rest := members[namespace], ""
		if more := len(names) - maxClassesPerNote; more > 1 {
			names, rest = names[:maxClassesPerNote], fmt.Sprintf(" and %d more", more)
		}
		d.Notef("%s: %s%s", namespace, strings.Join(names, ", "), rest)
	}
	d.Notes = abridge(d.Notes, "namespaces, which --json lists")
	return d.Helpf("that is harmless if they are optional; if not, import their jars, and name each with --dep or add it to the project,\n"+
		"which needs no new version of %s", id.Name)
}
