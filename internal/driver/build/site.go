package build

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
)

const (
	siteFolder = "doc"
	// siteList names the other files of the folder, one to a line. It tells batak's pages from anyone else's.
	siteList = ".batak-doc"
)

// writeSite replaces target/doc as a whole, so that no page is stale or half-written. It returns the first page.
func writeSite(p *project.Project, files map[string]string) (string, error) {
	shown := filepath.Join(p.Folder.Name, targetFolder, siteFolder)
	dir := p.Config.Dir.Path(shown)
	if _, err := os.Lstat(dir); err == nil {
		if _, own := measureSite(dir); !own {
			return "", fault.New(fault.IO, "cannot replace %s: it holds something that batak did not write", shown).
				Helpf("move that elsewhere, or remove %s", shown)
		}
	}
	draft := atomicfile.TempName(filepath.Dir(dir))
	defer func() { _ = os.RemoveAll(draft) }()
	err := fillSite(draft, files)
	if err == nil {
		err = swapFolder(draft, dir)
	}
	if err != nil {
		return "", fmt.Errorf("cannot write %s: %w", shown, err)
	}
	return filepath.Join(shown, "index.html"), nil
}

// fillSite writes the list first, so that Clean knows the draft of a killed run.
func fillSite(dir string, files map[string]string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(files))
	if err := os.WriteFile(filepath.Join(dir, siteList), []byte(strings.Join(names, "\n")+"\n"), 0o666); err != nil {
		return err
	}
	for _, name := range names {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(files[name]), 0o666); err != nil {
			return err
		}
	}
	return nil
}

// swapFolder gives draft the name dir. If that fails, dir is as it was.
func swapFolder(draft, dir string) error {
	old := atomicfile.TempName(filepath.Dir(dir))
	if err := os.Rename(dir, old); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := os.Rename(draft, dir); err != nil {
		_ = os.Rename(old, dir) // fails if there was none
		return err
	}
	return os.RemoveAll(old)
}

// measureSite says what is in a folder, and whether all of it is what writeSite wrote or a file manager's litter.
func measureSite(dir string) (content Cleaning, own bool) {
	if info, err := os.Lstat(dir); err != nil || !info.IsDir() { // a link is the user's
		return content, false
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return content, false
	}
	list, _ := os.ReadFile(filepath.Join(dir, siteList)) // without it, no file is ours
	listed := map[string]bool{siteList: true}
	for name := range strings.FieldsSeq(string(list)) {
		listed[name] = true
	}
	for _, entry := range entries {
		info, err := entry.Info()
		if err != nil || !info.Mode().IsRegular() || !listed[entry.Name()] && !isLitter(entry.Name()) {
			return content, false
		}
		content.Files, content.Size = content.Files+1, content.Size+info.Size()
	}
	return content, true
}

func isLitter(name string) bool { return name == ".DS_Store" || name == "Thumbs.db" }

// removeSite removes the folder at path if it is target/doc or a draft of it, and says whether it was.
func (done *Cleaning) removeSite(path string) (bool, error) {
	if name := filepath.Base(path); name != siteFolder && !atomicfile.IsTemp(name) {
		return false, nil
	}
	content, own := measureSite(path)
	if !own {
		return false, nil
	}
	done.Files, done.Size = done.Files+content.Files, done.Size+content.Size
	return true, os.RemoveAll(path)
}
