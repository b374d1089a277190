// Package project is a folder with a manifest: it opens one, resolves it against its registry, and keeps its lock.
//
// It knows no language and reads no source file. Every write to a manifest or a lock goes through here, so that two
// commands never interleave, and one that is killed leaves the old state or the new (pending.go).
package project

import (
	"path/filepath"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/manifest"
)

// A Project is a root manifest, with its lock and its registry, as they were when it was opened.
type Project struct {
	Catalog
	Manifest *manifest.Manifest
	Config   config.Config
	Folder   manifest.Folder

	littered   bool // a killed edit has left a pending lock
	unfinished bool // and that is the lock that counts
}

// Find returns the folder of the nearest manifest at or above the working folder.
func Find(cfg config.Config) (manifest.Folder, error) {
	dir, err := manifest.Find(cfg.Dir.Path("."))
	if err != nil {
		return manifest.Folder{}, err
	}
	name, err := filepath.Rel(string(cfg.Dir), dir)
	return manifest.Folder{Path: dir, Name: name}, err
}

// Open reads the project that the working folder is in.
func Open(cfg config.Config) (*Project, error) {
	folder, err := Find(cfg)
	if err != nil {
		return nil, err
	}
	p := &Project{Config: cfg, Folder: folder}
	if err := p.readFiles(); err != nil {
		return nil, err
	}
	if p.Catalog, err = openCatalog(cfg, p.Manifest, p.lock); err != nil {
		return nil, err
	}
	return p, nil
}
