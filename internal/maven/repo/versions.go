package repo

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
)

const (
	metadataFile = "maven-metadata.xml"
	// installedFile is what `mvn install` leaves beside a snapshot.
	installedFile = "maven-metadata-local.xml"
)

// metadata is a maven-metadata.xml: in an artifact's folder it lists versions, and in a snapshot's, the newest builds.
type metadata struct {
	Versions  []artifact.Version `xml:"versioning>versions>version"`
	Timestamp string             `xml:"versioning>snapshot>timestamp"`
	Number    string             `xml:"versioning>snapshot>buildNumber"`
	Builds    []struct {
		Classifier string           `xml:"classifier"`
		Extension  string           `xml:"extension"`
		Version    artifact.Version `xml:"value"`
	} `xml:"versioning>snapshotVersions>snapshotVersion"`

	absent bool
}

func parseMetadata(data []byte) (*metadata, error) {
	m := &metadata{}
	if err := decodeXML(data, "metadata", m, strings.TrimSpace); err != nil {
		return nil, err
	}
	m.Versions = slices.DeleteFunc(m.Versions, func(v artifact.Version) bool { return v.Validate() != nil })
	return m, nil
}

// build returns the newest build of a snapshot's file, or "".
func (m *metadata) build(file artifact.Coordinates) artifact.Version {
	build := artifact.Version(strings.TrimSuffix(string(file.Version), "SNAPSHOT") + m.Timestamp + "-" + m.Number)
	for _, b := range m.Builds {
		if b.Classifier == file.Classifier && b.Extension == cmp.Or(file.Extension, artifact.Jar) {
			build = b.Version
		}
	}
	if !isBuildOf(build, file.Version) {
		return ""
	}
	return build
}

func isBuildOf(build, snapshot artifact.Version) bool {
	return build != snapshot && build.Base() == snapshot && build.Validate() == nil
}

func (c *Client) metadataAt(ctx context.Context, r *route, l location, dir string) (*metadata, error) {
	path := dir + "/" + metadataFile
	return c.metadata.get(ctx, l.at(path), func() (*metadata, error) {
		data, err := c.read(ctx, r, l, path, true)
		if errors.Is(err, artifact.ErrNotFound) {
			return &metadata{absent: true}, nil
		} else if err != nil {
			return nil, err
		}
		m, err := parseMetadata(data)
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", l.at(path), err)
		}
		return m, nil
	})
}

// gather joins the versions that each location gives. Offline, it makes do with the locations that it can read.
func (c *Client) gather(list func(*route, location) ([]artifact.Version, error)) ([]artifact.Version, *route, error) {
	r, err := c.route()
	if err != nil {
		return nil, nil, err
	}
	var all []artifact.Version
	var offline error
	for _, l := range r.locations {
		versions, err := list(r, l)
		if errors.Is(err, ErrOffline) {
			offline = cmp.Or(offline, err)
		} else if err != nil {
			return nil, nil, err
		}
		all = append(all, slices.DeleteFunc(slices.Clone(versions), func(v artifact.Version) bool { return !l.serves(v) })...)
	}
	if len(all) == 0 {
		return nil, r, offline
	}
	slices.SortFunc(all, func(a, b artifact.Version) int { return cmp.Or(a.Compare(b), cmp.Compare(a, b)) })
	return slices.Compact(all), r, nil
}

// Versions lists an artifact's versions in all locations, lowest first. If there are none, the error wraps
// [artifact.ErrNotFound].
func (c *Client) Versions(ctx context.Context, name artifact.Name) ([]artifact.Version, error) {
	if err := name.Validate(); err != nil {
		return nil, err
	}
	versions, r, err := c.gather(func(r *route, l location) ([]artifact.Version, error) {
		m, err := c.metadataAt(ctx, r, l, name.Dir())
		switch {
		case err != nil:
			return nil, err
		case m.absent && l.url == nil:
			return listVersions(l, name)
		}
		return m.Versions, nil
	})
	if err == nil && len(versions) == 0 {
		err = r.notFound(name, artifact.ErrNotFound)
	}
	return versions, err
}

// listVersions finds the folders that hold a POM or a jar. Others are those of a longer group, or of a failed download.
func listVersions(l location, name artifact.Name) (versions []artifact.Version, err error) {
	folders, err := list(l, name.Dir())
	for _, folder := range folders {
		files, _ := list(l, name.Dir()+"/"+folder.Name()) // what cannot be listed is no version
		v := artifact.Version(folder.Name())
		if v.Validate() == nil && slices.ContainsFunc(files, func(file fs.DirEntry) bool {
			n := file.Name()
			return strings.HasPrefix(n, name.ID+"-") && (strings.HasSuffix(n, ".pom") || strings.HasSuffix(n, ".jar"))
		}) {
			versions = append(versions, v)
		}
	}
	return versions, err
}

func list(l location, dir string) ([]fs.DirEntry, error) {
	if !isFolder(l.at(dir)) {
		return nil, nil
	}
	return os.ReadDir(l.at(dir))
}

// Pin turns a snapshot into its newest build in any location, such as 1.0-20240131.120000-7, which is what a lock holds.
// Any other version stays, and so does a snapshot that has no builds, or that `mvn install` has put in a folder since.
func (c *Client) Pin(ctx context.Context, file artifact.Coordinates) (artifact.Coordinates, error) {
	if err := file.Validate(); err != nil || !mayChange(file.Version) {
		return file, err
	}
	installed := "" // the time of the newest, spelled as in a build
	builds, _, err := c.gather(func(r *route, l location) ([]artifact.Version, error) {
		if l.noSnapshots {
			return nil, nil
		}
		if l.url == nil {
			builds, err := listBuilds(l, file)
			if at := installedAt(l, file, len(builds) > 0); at != "" {
				installed, builds = max(installed, at), append(builds, file.Version)
			}
			return builds, err
		}
		m, err := c.metadataAt(ctx, r, l, file.Dir())
		if err != nil || m.build(file) == "" {
			return nil, err
		}
		return []artifact.Version{m.build(file)}, nil
	})
	builds = slices.DeleteFunc(builds, mayChange)
	if len(builds) == 0 {
		return file, err
	}
	newest := builds[len(builds)-1]
	if installed > strings.TrimPrefix(string(newest), strings.TrimSuffix(string(file.Version), "SNAPSHOT")) {
		return file, nil
	}
	return file.At(newest), nil
}

// installedAt returns when a file without a timestamp was put in a folder, or "". Beside builds, such a file is Maven's
// copy of the last download, unless it was installed.
func installedAt(l location, file artifact.Coordinates, hasBuilds bool) string {
	info, err := os.Stat(l.at(file.Path()))
	if err == nil && hasBuilds {
		_, err = os.Stat(l.at(file.Dir() + "/" + installedFile))
	}
	if err != nil {
		return ""
	}
	return info.ModTime().UTC().Format("20060102.150405")
}

func listBuilds(l location, file artifact.Coordinates) (builds []artifact.Version, err error) {
	entries, err := list(l, file.Dir())
	prefix := file.ID + "-"
	suffix := strings.TrimPrefix(file.File(), prefix+string(file.Version))
	for _, entry := range entries {
		build := artifact.Version(strings.TrimSuffix(strings.TrimPrefix(entry.Name(), prefix), suffix))
		if isBuildOf(build, file.Version) && file.At(build).File() == entry.Name() {
			builds = append(builds, build)
		}
	}
	return builds, err
}
