// Package edit changes a project's manifest and lock: add, remove and update.
package edit

import (
	"context"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/artifacts"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const (
	codeNotDependency diag.Code = "not-a-dependency"
	codeNotPackage    diag.Code = "wrong-folder"
)

// An Edit is a change to a project's manifest and lock. It is gathered in memory, and written only if it resolves.
// From Begin to Close, no other command writes either file.
type Edit struct {
	project *project.Project
	draft   *manifest.Draft
	maven   *artifacts.Catalog
	release func()

	entries          []EntryChange
	updating         bool
	updated          []manifest.Name // with updating, and nothing in any of these four, all are meant
	pins             []resolver.Pin
	updatedArtifacts []artifact.Name
	artifactMoves    []manifest.LockedUpdate
}

// A Result says what an edit changed.
type Result struct {
	Manifest  []EntryChange        `json:"manifest"`
	Lock      []project.LockChange `json:"lock"`
	Written   bool                 `json:"written"`
	NewMajors []NewMajor           `json:"new_majors,omitempty"`
}

// Begin starts an edit of the project that the working folder is in.
func Begin(cfg config.Config) (_ *Edit, err error) {
	folder, err := project.Find(cfg)
	if err != nil {
		return nil, err
	}
	e := &Edit{release: func() {}, entries: []EntryChange{}}
	if !cfg.Locked {
		if e.release, err = project.Guard(folder.Path, cfg.Reporter); err != nil {
			return nil, err
		}
	}
	if e.project, err = project.Open(cfg); err == nil {
		e.draft, err = folder.Edit()
	}
	if err == nil {
		e.maven, err = artifacts.OpenCatalog(cfg, e.project.Manifest)
	}
	if err != nil {
		e.Close()
		return nil, err
	}
	return e, nil
}

// Close ends the edit. What has not been committed is forgotten.
func (e *Edit) Close() { e.release() }

// Commit resolves the edited manifest, and unless this is a dry run, writes what has changed.
func (e *Edit) Commit(ctx context.Context, dryRun bool) (Result, error) {
	p := e.project
	graph, err := e.resolve(ctx)
	if err != nil {
		return Result{}, err
	}
	lock := graph.Lock()

	relocks := !p.Config.Locked && !p.Holds(lock)
	newMajors := append(e.newMajors(ctx, graph.Graph), e.newArtifactMajors(ctx, lock)...)
	result := Result{e.entries, p.Changes(lock), (relocks || e.changesManifest()) && !dryRun, newMajors}
	if !dryRun && !p.Config.Locked {
		if err := p.Rewrite(e.draft, lock); err != nil {
			return Result{}, err
		}
	}

	for _, c := range e.entries {
		p.Config.Reporter.Status(c.status())
	}
	p.ReportChanges(withoutEchoes(result.Lock, e.entries))
	for _, n := range result.NewMajors {
		p.Config.Reporter.Status(n.status())
	}
	switch {
	case !relocks && !e.changesManifest():
		p.Config.Reporter.Status("Finished", "with nothing to change")
	case dryRun:
		p.Config.Reporter.Status("Finished", "a dry run: nothing was written")
	case relocks:
		p.ReportLocked(lock)
	}
	return result, nil
}

func (e *Edit) changesManifest() bool {
	return e.draft.Manifest().Source.Text != e.project.Manifest.Source.Text
}

func (e *Edit) resolve(ctx context.Context) (*project.Resolution, error) {
	p := e.project
	if p.Config.Locked && e.changesManifest() {
		return nil, fault.New(project.LockOutdated, "this would change %s, and --locked forbids writing", manifest.FileName).
			Helpf("run the command without --locked")
	}
	if e.updating {
		updates := project.Updates{Packages: e.updates, Pins: e.pins, Moves: e.artifactMoves}
		if e.updatesAll() || len(e.updatedArtifacts) > 0 { // or else no POM need be read
			updates.Artifacts = e.updatesArtifact
		}
		graph, err := p.ResolveWith(ctx, e.draft.Manifest(), updates, "update")
		if err != nil {
			return nil, err
		}
		return graph, e.checkUpdated(graph.Lock())
	}
	graph, err := p.ResolveWith(ctx, e.draft.Manifest(), project.Updates{}, "lock")
	if problems := fault.Diagnostics(err); err != nil && e.changesManifest() {
		problems[len(problems)-1].Notef("this is how the edit would leave the project, so nothing was written")
		return nil, problems
	}
	return graph, err
}
