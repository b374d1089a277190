package build

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/bundle"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// A File is a whole program in one file, which has checked.
type File struct {
	config   Config
	services manifest.Services // only a bundle has any
	link     func() (Program, error)
}

// CheckFile typechecks a whole program in one file, or a bundle. If name is empty, the file's
// extension decides the language.
func CheckFile(ctx context.Context, config Config, path string, name manifest.Language) (*File, error) {
	if isJar(path) {
		return nil, problem(codeIO, "expected a source file or a bundle, but %s is a jar", path).
			Helpf("run it with `java -jar %s`, or make it a dependency with `batak import`", path)
	}
	if isBundle(path) {
		return checkBundle(ctx, config, path)
	}
	name = cmp.Or(name, languageOfFile(path))
	lang, d := newLanguage(name)
	if d != nil {
		return nil, d
	}
	lang, err := config.onTarget(name, lang)
	if err != nil {
		return nil, err
	}
	if err := refuseProject(path); err != nil {
		return nil, err
	}
	src, err := readSource(path)
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(src.Text, bundle.Magic) { // one that has been renamed
		return checkBundle(ctx, config, path)
	}
	link, problems := lang.checkFile(src)
	if problems.HasErrors() {
		if inProject(path) {
			problems[0].Notef("%s was taken as a whole program, without its project's other files and dependencies", path).
				Helpf("to work on the project, leave out the file's name")
		}
		return nil, problems
	}
	config.Reporter.Warn(problems)
	return &File{config: config, link: link}, nil
}

// Program returns the file's program, or an error if it has nothing to run.
func (f *File) Program() (Program, error) {
	program, err := f.link()
	if err != nil {
		return nil, err
	}
	return f.config.connect(program, f.services)
}

// refuseProject catches the habit of naming a project where a file is expected.
func refuseProject(path string) error {
	what, dir := "a folder", path
	if filepath.Base(path) == manifest.FileName {
		what, dir = "a manifest", filepath.Dir(path)
	} else if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return nil
	}
	return problem(codeIO, "expected a source file, but %s is %s", path, what).Helpf("for the project there, write -C %s", dir)
}

// inProject reports whether path is below the src folder of a project.
func inProject(path string) bool {
	dir, err := manifest.Find(filepath.Dir(path))
	if err != nil {
		return false
	}
	absolute, err := filepath.Abs(path)
	return err == nil && strings.HasPrefix(absolute, filepath.Join(dir, sourceFolder)+string(filepath.Separator))
}

func readSource(path string) (*diag.Source, error) {
	src, err := text.Read(path, path, text.MaxSource)
	return src, unreadable(path, err)
}

// unreadable words an error of the file system without the name of the system call.
func unreadable(path string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return problem(codeIO, "cannot read %s: %v", path, failure.Err)
	}
	return err
}
