package build

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/internal/driver/bundle"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/manifest"
)

// File typechecks a whole program in one file, or a bundle. If name is empty, the file's
// extension decides the language.
func File(ctx context.Context, cfg config.Config, path string, name manifest.Language) (*Checked, error) {
	if jar.Named(path) {
		return nil, fault.New(fault.IO, "expected a source file or a bundle, but %s is a jar", path).
			Helpf("run it with `java -jar %s`, or make it a dependency with `batak import`", path)
	}
	if bundle.Named(path) {
		return checkBundle(ctx, cfg, path)
	}
	name = cmp.Or(name, lang.OfFile(path))
	chosen, err := target.For(cfg, name, nil)
	if err != nil {
		return nil, err
	}
	language, err := lang.New(name, chosen.Library())
	if err != nil {
		return nil, err
	}
	if err := RefuseProject(cfg, path); err != nil {
		return nil, err
	}
	src, err := cfg.Sources().Read(path)
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(src.Text, bundle.Magic) { // one that has been renamed
		return checkBundle(ctx, cfg, path)
	}
	if onJVM, ok := chosen.(*target.JVM); ok {
		onJVM.PlanFile(src)
	}
	start, problems := language.CheckFile(src)
	if problems.HasErrors() {
		if inProject(cfg.Dir.Path(path)) {
			problems[0].Notef("%s was taken as a whole program, without its project's other files and dependencies", path).
				Helpf("to work on the project, leave out the file's name")
		}
		return nil, problems
	}
	cfg.Reporter.Warn(problems)
	if err := cfg.Denied(); err != nil {
		return nil, err
	}
	return &Checked{target: chosen, start: start}, nil
}

// RefuseProject catches the habit of naming a project where a file is expected.
func RefuseProject(cfg config.Config, path string) error {
	what, dir := "a folder", path
	if filepath.Base(path) == manifest.FileName {
		what, dir = "a manifest", filepath.Dir(path)
	} else if info, err := os.Stat(cfg.Dir.Path(path)); err != nil || !info.IsDir() {
		return nil
	}
	return fault.New(fault.IO, "expected a source file, but %s is %s", path, what).Helpf("for the project there, write -C %s", dir)
}

// inProject reports whether path is below the src folder of a project.
func inProject(path string) bool {
	dir, err := manifest.Find(filepath.Dir(path))
	if err != nil {
		return false
	}
	absolute, err := filepath.Abs(path)
	return err == nil && strings.HasPrefix(absolute, filepath.Join(dir, source.Folder)+string(filepath.Separator))
}
