package publish

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/registry"
)

const codeDocument diag.Code = "unreadable-document"

// licenceName matches the usual names. A licence may come in several files, as LICENSE-MIT and LICENSE-APACHE do.
var licenceName = regexp.MustCompile(`(?i)^(LICEN[CS]E(-[a-z0-9]+(-[0-9]+(\.[0-9]+)?)?)?|COPYING(\.LESSER)?|NOTICE)(\.(md|markdown|txt|rst|adoc))?$`)

// documents returns the project's README and licence as files of its release. A file that the manifest names must be
// readable. One that is only found is left out with a warning, since nobody asked for it.
func documents(p *project.Project) ([]registry.File, error) {
	var files []registry.File
	if named := p.Manifest.Readme; named != "" {
		stored := "README" + filepath.Ext(named)
		if !source.IsReadme(stored) {
			stored = "README"
		}
		file, err := readDocument(p, filepath.FromSlash(named), stored)
		if err != nil {
			return nil, fault.New(codeDocument, "cannot publish the readme %q: %s", named, err).
				Helpf("set `readme` to a text file in the project's folder, or remove the key")
		}
		files = append(files, file)
	}
	entries, err := os.ReadDir(p.Manifest.Dir)
	if err != nil {
		return nil, fmt.Errorf("cannot look for a README and a licence: %w", err)
	}
	taken := map[string]bool{} // some systems do not tell README from Readme
	for _, entry := range entries {
		name := entry.Name()
		usual := licenceName.MatchString(name) || p.Manifest.Readme == "" && source.IsReadme(name)
		if !usual || entry.IsDir() || taken[strings.ToLower(name)] {
			continue
		}
		if file, err := readDocument(p, name, name); err != nil {
			p.Config.Reporter.Warn(diag.List{diag.Warningf(codeDocument, nil, diag.Span{}, "%s is left out of the release: %s", name, err).
				Helpf("make it a UTF-8 text file in the project's folder")})
		} else {
			files, taken[strings.ToLower(name)] = append(files, file), true
		}
	}
	return files, nil
}

// readDocument reads a text file of the project. A link may not lead out of it: what is published cannot be taken back.
func readDocument(p *project.Project, name, stored string) (registry.File, error) {
	path, err := filepath.EvalSymlinks(filepath.Join(p.Manifest.Dir, name))
	if os.IsNotExist(err) {
		return registry.File{}, fmt.Errorf("there is no file %s", filepath.Join(p.Folder.Name, name))
	} else if err != nil {
		return registry.File{}, err
	}
	if below, err := filepath.Rel(p.Manifest.Dir, path); err != nil || !filepath.IsLocal(below) {
		return registry.File{}, fmt.Errorf("%s leads out of the project's folder", name)
	}
	src, err := text.Read(path, name, text.MaxSource)
	if err != nil {
		return registry.File{}, fmt.Errorf("%s", fault.Diagnostics(err)[0].Message)
	}
	return registry.File{Path: source.DocumentFolder + stored, Data: []byte(src.Text)}, nil
}
