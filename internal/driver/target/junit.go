package target

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/jar"
)

// A JUnit is the tests that a project's own JUnit runs. Which they are is known only as they run.
type JUnit struct {
	target  *JVM
	path    jvm.ClassPath
	request jvm.Request
	marked  []string // the classes that are sure to hold tests
}

// FindJUnit returns the tests in some files of the root that are for JUnit to run, or nil if there can be none.
// They are not ready before [JUnit.Link].
func (j *JVM) FindJUnit(parts Parts, files []*diag.Source) (*JUnit, error) {
	if len(files) == 0 || !slices.ContainsFunc(parts.Releases, func(r *Release) bool { return r.Jar != nil }) {
		return nil, nil
	}
	root := parts.Releases[0].ID
	classes, err := readTestClasses(j.writtenFor(root).entries(), files)
	if err != nil {
		return nil, err
	}
	u := &JUnit{target: j, request: jvm.Request{Runner: jvm.JUnit4Runner, Classes: classes.candidates(), Prefix: checker.Namespace(root.Package) + "."}}
	if u.marked, err = classes.marked(parts); err != nil {
		return nil, err
	}
	if parts.has(platformEngine) {
		u.request.Runner = jvm.PlatformRunner
	}
	if len(u.request.Classes) == 0 || !parts.has(platformEngine) && !parts.has(junit4Core) {
		return nil, nil
	}
	return u, nil
}

// Link makes the tests ready to run. It calls fetchLauncher if the program has the JUnit Platform without its launcher.
func (u *JUnit) Link(ctx context.Context, parts Parts, whole *checker.Program, fetchLauncher func(context.Context) (*jar.Archive, error)) error {
	support, err := u.target.Launcher(ctx, whole)
	if err != nil {
		return err
	}
	if u.path, err = u.target.classPath(ctx, parts, whole, support); err != nil {
		return err
	}
	if u.request.Runner == jvm.PlatformRunner && !parts.has(platformLauncher) {
		launcher, err := fetchLauncher(ctx)
		if err != nil {
			return err
		}
		u.path = append(u.path, launcher)
	}
	runner, err := u.target.compileRunner(ctx, u.request.Runner, u.path[1:])
	u.path = append(u.path, runner)
	return err
}

// NoLauncher is the error for a JUnit Platform that came from no Maven repository, and lacks its launcher.
func NoLauncher() error {
	return fault.New(codeNoEngine, "the tests need junit-platform-launcher, and no artifact tells which version").
		Helpf("add it to [dev-dependencies], at the version of junit-platform-engine")
}

func (j *JVM) compileRunner(ctx context.Context, runner jvm.Runner, jars jvm.ClassPath) (*jar.Archive, error) {
	fields := []string{"runner", string(runner)}
	for _, archive := range jars {
		sum := archive.Sum()
		fields = append(fields, string(sum[:]))
	}
	return j.stored(j.keyOf(fields...), "runner.jar", func() ([]jar.Entry, error) {
		classes, err := j.layout.CompileAlone(ctx, j.library, runner.Sources(), jars...)
		if err != nil && ctx.Err() == nil {
			return nil, fault.New(codeNoEngine, "batak cannot drive this release of JUnit").Notef("%v", err).
				Helpf("use JUnit 4.12 or later, with all parts of the JUnit Platform at one version")
		}
		return classes, err
	})
}

// Run runs the tests whose name contains filter in the folder dir, which is absolute, and counts the others.
func (u *JUnit) Run(ctx context.Context, dir, filter string, started func(name string), ended func(TestResult)) (filteredOut int, err error) {
	run := junitRun{started: started, ended: ended, began: map[string]time.Time{}, last: jvm.Event{Name: "JUnit", Class: "JUnit"}}
	request, process := u.request, u.target.process(Process{Stdout: &run.output})
	request.Filter, process.Dir = filter, dir
	status, err := u.target.jdk.RunJUnit(ctx, u.path, request, process, run.take)
	switch {
	case err != nil:
		return 0, err
	case !run.finished:
		run.end(run.last, TestResult{Failure: fmt.Sprintf("the JVM ended with status %d in %s, as by System.exit, so no later test ran\n", status, run.last.Name)})
	case run.results+run.filtered == 0 && len(u.marked) > 0:
		return 0, fault.New(codeNoEngine, "JUnit found no test that it can run in %s", strings.Join(u.marked, ", ")).
			Helpf("a test method must not be private or static, and must return void")
	}
	return run.filtered, nil
}

// A junitRun turns the events of a run into results.
type junitRun struct {
	started func(name string)
	ended   func(TestResult)

	output            capture // since the last result
	began             map[string]time.Time
	last              jvm.Event // what is under way
	results, filtered int
	finished          bool
}

func (r *junitRun) take(e jvm.Event) {
	switch e.Kind {
	case jvm.Filtered:
		r.filtered++
	case jvm.Entered:
		r.last = e
	case jvm.Started:
		r.last, r.began[e.Name] = e, time.Now()
		r.started(e.Name)
	case jvm.Passed:
		r.end(e, TestResult{})
	case jvm.Failed:
		r.end(e, TestResult{Failure: e.Text})
	case jvm.Skipped:
		r.end(e, TestResult{Skipped: true})
	case jvm.Finished:
		r.finished = true
	}
}

func (r *junitRun) end(e jvm.Event, result TestResult) {
	result.Name, result.Class, result.Method, result.Output = e.Name, e.Class, e.Method, r.output.String()
	if began, ok := r.began[e.Name]; ok {
		result.Elapsed = time.Since(began)
		delete(r.began, e.Name)
	}
	r.output, r.last = capture{}, jvm.Event{Name: strings.TrimSuffix(e.Name, "."+e.Method), Class: e.Class}
	r.results++
	r.ended(result)
}
