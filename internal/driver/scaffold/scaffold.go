// Package scaffold makes new projects, from a template for each language.
package scaffold

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
	"github.com/batak-lang/batak/manifest"
)

const codeProjectExists diag.Code = "project-exists"

// A Scaffold describes a project that is to be made.
type Scaffold struct {
	manifest.ID
	Language manifest.Language
	Library  bool
}

// New makes the project in a folder of its name, whole or not at all, and returns the files that it wrote there.
func (s Scaffold) New(cfg config.Config) ([]string, error) {
	dir := cfg.Dir.Path(string(s.Name))
	if entries, err := os.ReadDir(dir); err == nil && len(entries) == 0 {
		return s.fill(dir, cfg)
	}
	taken := fault.New(codeProjectExists, "%s already exists", s.Name).
		Helpf("choose another name, or make a project of that folder with `batak init -C %s`", s.Name)
	if _, err := os.Lstat(dir); err == nil {
		return nil, taken
	}
	temp := atomicfile.TempName(string(cfg.Dir))
	defer func() { _ = os.RemoveAll(temp) }()
	if err := os.Mkdir(temp, 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the folder %s: %w", s.Name, errors.Unwrap(err))
	}
	files, err := s.write(temp, cfg)
	if err != nil {
		return nil, err
	}
	if err := os.Rename(temp, dir); errors.Is(err, os.ErrExist) {
		return nil, taken
	} else if err != nil {
		return nil, fmt.Errorf("cannot make the folder %s: %w", s.Name, errors.Unwrap(err))
	}
	return files, nil
}

// Init makes a project of the working folder, and returns the files that it wrote. It replaces none.
func (s Scaffold) Init(cfg config.Config) ([]string, error) { return s.fill(cfg.Dir.Path("."), cfg) }

// FolderName returns the name of the working folder, as that of a package.
func FolderName(cfg config.Config) (manifest.Name, error) {
	name, err := manifest.ParseName(filepath.Base(string(cfg.Dir)))
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		d.Helpf("a project takes the name of its folder, unless --name gives another")
	}
	return name, err
}

func (s Scaffold) fill(dir string, cfg config.Config) ([]string, error) {
	release, err := project.Guard(dir, cfg.Reporter)
	if err != nil {
		return nil, err
	}
	defer release()
	if _, err := os.Lstat(filepath.Join(dir, manifest.FileName)); err == nil {
		return nil, fault.New(codeProjectExists, "this folder is a project already: it has a %s", manifest.FileName).
			Helpf("`batak new NAME` makes another in a folder of its own")
	}
	return s.write(dir, cfg)
}

// write adds the files that dir lacks. The manifest comes last: until it is there, init can be run again.
func (s Scaffold) write(dir string, cfg config.Config) ([]string, error) {
	contents, err := s.sources(dir, cfg)
	if err != nil {
		return nil, err
	}
	contents[".gitignore"] = "/target/\n"
	names := append(slices.Sorted(maps.Keys(contents)), manifest.FileName)
	contents[manifest.FileName] = s.manifest()

	var written []string
	var files []atomicfile.File
	for _, name := range names {
		path := filepath.Join(dir, name)
		if _, err := os.Lstat(path); err == nil {
			continue
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return nil, fmt.Errorf("cannot make the folder for %s: %w", name, cmp.Or(errors.Unwrap(err), err))
		}
		written, files = append(written, name), append(files, atomicfile.File{Path: path, Data: []byte(contents[name])})
	}
	return written, atomicfile.WriteAll(files...)
}

// sources returns the template's files, or none if dir has code of its own.
func (s Scaffold) sources(dir string, cfg config.Config) (map[string]string, error) {
	isSource, err := lang.Sources(s.Language)
	if err != nil {
		return nil, err
	}
	t, ok := templateOf(s.Language)
	if !ok {
		return nil, fault.Bug("the language " + s.Language + " has no template")
	}
	if own, err := cfg.Sources().List(dir, source.Folder, isSource); err != nil || len(own) > 0 {
		return map[string]string{}, err
	}
	if s.Library {
		return t.library, nil
	}
	return t.program, nil
}

// manifest relies on names and versions being printable ASCII, which Go and TOML quote alike.
func (s Scaffold) manifest() string {
	text := fmt.Sprintf("[package]\nname = %q\nversion = %q\n", s.Name, s.Version)
	if s.Language != manifest.Batak {
		text += fmt.Sprintf("language = %q\n", s.Language)
	}
	return text + "\n[dependencies]\n"
}
