package target

import (
	"context"
	"fmt"
	"io"
	"path"
	"sync"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/java/types"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/registry"
)

// A JVM is an installed JDK, whose class files code is checked against and whose virtual machine runs it.
// It serves one build, and keeps the classes that the build's checks write.
type JVM struct {
	config  config.Config
	jdk     *jvm.JDK
	library *checker.JDK
	cache   *cache.Cache // of classes; nil if there is none
	store   jar.Store    // of the jars that are made for a class path
	tool    string       // the exact build of the tool

	layout *jvm.Layout // nil while no classes are wanted
	warned bool        // of linkage, which is judged twice if there are both static tests and JUnit's

	mu      sync.Mutex
	written map[types.ReleaseID]written
}

// OpenJVM finds the JDK.
func OpenJVM(cfg config.Config) (*JVM, error) {
	jdk, err := jvm.Find(cfg.JavaHome)
	if err != nil {
		return nil, err
	}
	library, err := checker.OpenJDK(jdk.Home)
	if err != nil {
		return nil, fmt.Errorf("cannot read the class files of the JDK in %s: %w", jdk.Home, err)
	}
	if cfg.Release != 0 {
		if library, err = library.ForRelease(cfg.Release); err != nil {
			return nil, err
		}
	}
	j := &JVM{config: cfg, jdk: jdk, library: library, written: map[types.ReleaseID]written{}}
	if j.tool, err = cache.Executable(); err == nil {
		j.cache, j.store = cfg.OpenCache(config.Classes), jar.NewStore(cfg.CacheFolder(config.Classes))
	}
	return j, nil
}

// Library implements [Target].
func (j *JVM) Library() lang.Library { return jdkLibrary{j.library.WithBackEnd(j.backEnd), j.jdk} }

type jdkLibrary struct {
	*checker.JDK
	installed *jvm.JDK
}

func (l jdkLibrary) Identity() string { return l.installed.Identity() + l.JDK.Identity() }

// Link implements [Target].
func (j *JVM) Link(ctx context.Context, parts Parts, start lang.Program) (Program, error) {
	launcher, err := j.Launcher(ctx, start.Java, start.Java)
	if err != nil {
		return nil, err
	}
	return j.LinkWith(ctx, parts, start.Java, launcher)
}

// LinkWith is [JVM.Link] for a caller that has kept what [JVM.Launcher] gave.
func (j *JVM) LinkWith(ctx context.Context, parts Parts, whole *checker.Program, launcher []jar.Entry) (Program, error) {
	path, err := j.classPath(ctx, parts, whole, launcher)
	if err != nil {
		return nil, err
	}
	return jvmProgram{j, path}, refuseServices(j.config)
}

// Tests implements [Target].
func (j *JVM) Tests(ctx context.Context, parts Parts, found []checker.Test) ([]Test, error) {
	starts := make([]*checker.Program, len(found))
	for i, t := range found {
		starts[i] = t.Program
	}
	launcher, err := j.Launcher(ctx, starts[0], starts...)
	if err != nil {
		return nil, err
	}
	path, err := j.classPath(ctx, parts, starts[0], launcher)
	if err != nil {
		return nil, err
	}
	tests := make([]Test, len(found))
	for i, t := range found {
		_, method := t.Program.Typed()
		class := method.Owner.ID.Namespace + "." + method.Owner.ID.Name
		tests[i] = Test{Name: t.Name, class: class, run: func(ctx context.Context, output io.Writer) (string, error) {
			outcome, err := j.jdk.RunTest(ctx, path, i, j.process(Process{Stdout: output, Stderr: output}))
			return testFailure(outcome.Failure, outcome.Exited, outcome.Status), err
		}}
	}
	return tests, nil
}

func (j *JVM) process(p Process) jvm.Process {
	return jvm.Process{Dir: string(j.config.Dir), In: p.Stdin, Out: p.Stdout, Err: p.Stderr, RelaySignals: j.config.RelaySignals}
}

// A jvmProgram has been compiled.
type jvmProgram struct {
	target *JVM
	path   jvm.ClassPath
}

func (p jvmProgram) Run(ctx context.Context, process Process) (status int, err error) {
	return p.target.jdk.Run(ctx, p.path, process.Args, p.target.process(process))
}

// JarOf returns the code of a release that came compiled, or nil.
func JarOf(release *registry.Release) *registry.File {
	for _, f := range release.Files() {
		if path.Dir(f.Path) == JarFolder && path.Ext(f.Path) == jar.Extension {
			return &f
		}
	}
	return nil
}

// JarFolder is where such a release has its jar.
const JarFolder = "lib"
