package cache

import (
	"encoding/hex"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	draftMark = ".draft-" // follows the key in the name of an entry that is being written
	trimStamp = "trimmed" // an empty file, as old as the last trim

	maxSize   = 2 << 30
	maxUnused = 30 * 24 * time.Hour
	blockSize = 4096 // what even the smallest file takes
)

// Trim drops entries that have long been unused, and then the least recently used until the rest fit the limit.
// It does nothing unless this process has added an entry, and the last trim was a while ago.
func (c *Cache) Trim() {
	if c.memory != nil {
		c.memory.trim(maxMemory)
	}
	if !c.grown.Swap(false) {
		return
	}
	stamp := filepath.Join(c.dir, trimStamp)
	if info, err := os.Lstat(stamp); err == nil && time.Since(info.ModTime()).Abs() < timeGrain {
		return
	}
	_ = os.Remove(stamp)
	if file, err := os.OpenFile(stamp, os.O_CREATE|os.O_EXCL, 0o666); err == nil {
		_ = file.Close()
	}
	c.trim(maxSize)
}

func (c *Cache) trim(room int64) {
	files, _ := c.files()
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, file := range files {
		age := time.Since(file.ModTime())
		abandoned := strings.Contains(file.Name(), draftMark) && age > timeGrain
		if room -= max(file.Size(), blockSize); room < 0 || age > maxUnused || abandoned {
			_ = os.RemoveAll(filepath.Join(c.dir, file.Name())) // a rival may have been first
		}
	}
}

// Clear removes the cache's own files, and returns their number and size. Any other file in the folder stays.
func (c *Cache) Clear() (count int, size int64, err error) {
	files, err := c.files()
	if err != nil {
		return 0, 0, err
	}
	for _, file := range files {
		if err := os.RemoveAll(filepath.Join(c.dir, file.Name())); err != nil {
			return count, size, err
		}
		count, size = count+1, size+file.Size()
	}
	_ = os.Remove(filepath.Join(c.dir, trimStamp))
	return count, size, nil
}

// files lists the entries, the folders of files, and their drafts.
func (c *Cache) files() ([]fs.FileInfo, error) {
	if info, err := os.Stat(c.dir); err != nil || !info.IsDir() {
		return nil, nil
	}
	entries, err := os.ReadDir(c.dir)
	var files []fs.FileInfo
	for _, entry := range entries {
		name, _, _ := strings.Cut(entry.Name(), draftMark)
		name, isFolder := strings.CutSuffix(name, folderMark)
		if key, err := hex.DecodeString(name); err != nil || len(key) != len(Key{}) || entry.IsDir() != isFolder {
			continue
		}
		if info, err := entry.Info(); err == nil && isFolder {
			files = append(files, c.withContent(info))
		} else if err == nil {
			files = append(files, info)
		}
	}
	return files, err
}
