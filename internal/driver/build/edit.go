package build

import (
	"context"
	"path/filepath"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

const (
	codeNotDependency diag.Code = "not-a-dependency"
	codeNotPackage    diag.Code = "wrong-folder"
	codeProjectExists diag.Code = "project-exists"
)

// An Edit is a change to a project's manifest and lock. It is gathered in memory, and written only if it resolves.
// From BeginEdit to Close, no other command writes either file.
type Edit struct {
	project *Project
	draft   *manifest.Draft
	release func()

	entries  []EntryChange
	updating bool
	updated  []manifest.Name // with updating, none means all
}

// An EditResult says what an edit changed.
type EditResult struct {
	Manifest []EntryChange `json:"manifest"`
	Lock     []LockChange  `json:"lock"`
	Written  bool          `json:"written"`
}

// BeginEdit starts an edit of the project that the working folder is in.
func BeginEdit(config Config) (_ *Edit, err error) {
	dir, err := findProject()
	if err != nil {
		return nil, err
	}
	e := &Edit{release: func() {}, entries: []EntryChange{}}
	if !config.Locked {
		if e.release, err = guardFolder(dir, config.Reporter); err != nil {
			return nil, err
		}
	}
	if e.project, err = Open(config); err == nil {
		e.draft, err = manifest.Edit(dir)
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
func (e *Edit) Commit(ctx context.Context, dryRun bool) (EditResult, error) {
	p := e.project
	graph, err := e.resolve(ctx)
	if err != nil {
		return EditResult{}, err
	}
	lock := graph.Lock()

	relocks := !p.config.Locked && !p.lock.Equal(lock)
	result := EditResult{e.entries, lockChanges(p.lock, lock), (relocks || e.changesManifest()) && !dryRun}
	if !dryRun && !p.config.Locked {
		if err := e.write(lock); err != nil {
			return EditResult{}, err
		}
	}

	for _, c := range e.entries {
		p.config.Reporter.Status(c.status())
	}
	p.reportChanges(withoutEchoes(result.Lock, e.entries))
	e.reportNewerMajors(ctx, graph)
	switch {
	case !relocks && !e.changesManifest():
		p.config.Reporter.Status("Finished", "with nothing to change")
	case dryRun:
		p.config.Reporter.Status("Finished", "a dry run: nothing was written")
	case relocks:
		p.reportLocked(lock)
	}
	return result, nil
}

func (e *Edit) write(lock *manifest.Lock) error {
	if err := e.project.finishEdit(); err != nil {
		return err
	}
	if err := atomicfile.WriteAll(e.files(lock)...); err != nil {
		return err
	}
	e.project.dropPending()
	return nil
}

// files returns those that the edit changes, in the order of writing.
func (e *Edit) files(lock *manifest.Lock) (files []atomicfile.File) {
	p := e.project
	add := func(name string, data []byte) {
		files = append(files, atomicfile.File{Path: filepath.Join(p.dir, name), Data: data})
	}
	relocks := !p.lock.Equal(lock)
	if e.changesManifest() {
		if relocks {
			add(pendingName, append([]byte(pendingHeading(e.draft.Manifest(), p.lock)), lock.Encode()...))
		}
		add(manifest.FileName, e.draft.Bytes())
	}
	if relocks {
		add(manifest.LockName, lock.Encode())
	}
	return files
}

func (e *Edit) changesManifest() bool {
	return e.draft.Manifest().Source.Text != e.project.Manifest.Source.Text
}

func (e *Edit) resolve(ctx context.Context) (*resolver.Graph, error) {
	p := e.project
	if p.config.Locked && e.changesManifest() {
		return nil, problem(codeLockOutdated, "this would change %s, and --locked forbids writing", manifest.FileName).
			Helpf("run the command without --locked")
	}
	if e.updating {
		graph, err := p.resolveWith(ctx, e.draft.Manifest(), e.updates, "update")
		if err != nil {
			return nil, err
		}
		return graph, e.checkUpdated(graph)
	}
	graph, err := p.resolveWith(ctx, e.draft.Manifest(), nil, "lock")
	if problems := Diagnostics(err); err != nil && e.changesManifest() {
		problems[len(problems)-1].Notef("this is how the edit would leave the project, so nothing was written")
		return nil, problems
	}
	return graph, err
}
