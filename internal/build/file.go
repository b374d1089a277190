package build

import (
	"cmp"
	"errors"
	"io/fs"
	"os"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/text"
	"github.com/batak-lang/batak/manifest"
)

// A File is a whole program in one file, which has checked.
type File struct{ link func() (Program, error) }

// CheckFile typechecks a whole program in one file. If name is empty, the file's extension decides the language.
func CheckFile(config Config, path string, name manifest.Language) (*File, error) {
	lang, d := newLanguage(cmp.Or(name, languageOfFile(path)))
	if d != nil {
		return nil, d
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, problem(codeIO, "%s is a folder, but a source file was expected", path).
			Helpf("for the project in that folder, write -C %s", path)
	}
	src, err := readSource(path)
	if err != nil {
		return nil, err
	}
	link, problems := lang.checkFile(src)
	if problems.HasErrors() {
		return nil, problems
	}
	config.Reporter.Warn(problems)
	return &File{link}, nil
}

// Program returns the file's program, or an error if it has nothing to run.
func (f *File) Program() (Program, error) { return f.link() }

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
