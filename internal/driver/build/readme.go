package build

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// readmeOf returns the text of a release's README, or "" if it has none.
func (c *compilation) readmeOf(ctx context.Context, u *unit) (string, error) {
	if u.Local {
		return localReadme(u.Manifest), nil
	}
	release, err := c.registry.Fetch(ctx, u.ID, u.Checksum)
	if err != nil {
		return "", err
	}
	for _, f := range release.Files() {
		if name, ok := strings.CutPrefix(f.Path, source.DocumentFolder); ok && source.IsReadme(name) {
			return string(f.Data), nil
		}
	}
	return "", nil
}

// localReadme passes over what publish would not take: a file that is not text, or a link out of the package's folder.
func localReadme(m *manifest.Manifest) string {
	names := []string{filepath.FromSlash(m.Readme)}
	if m.Readme == "" {
		names = nil
		entries, _ := os.ReadDir(m.Dir) // a folder that cannot be listed shows no README
		for _, entry := range entries {
			if source.IsReadme(entry.Name()) {
				names = append(names, entry.Name())
			}
		}
	}
	for _, name := range names {
		path, err := filepath.EvalSymlinks(filepath.Join(m.Dir, name))
		if err != nil || !strings.HasPrefix(path, m.Dir+string(filepath.Separator)) {
			continue
		}
		if src, err := text.Read(path, name, text.MaxSource); err == nil {
			return src.Text
		}
	}
	return ""
}
