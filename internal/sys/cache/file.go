package cache

import (
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// folderMark follows the key in the name of a folder that holds a file for another program to read.
const folderMark = ".d"

// PutFile stores data as it is, in a file of the given name, and reports whether it could. Such a file has no checksum
// of its own, so whoever gets it must check it. A cache in memory holds no files.
func (c *Cache) PutFile(key Key, name string, data []byte) bool {
	folder := c.path(key) + folderMark
	return c.memory == nil && os.MkdirAll(folder, 0o777) == nil && c.write(key, filepath.Join(folder, name), data)
}

// GetFile finds what [Cache.PutFile] stored. The time of use is the folder's, so the file's own never changes.
func (c *Cache) GetFile(key Key, name string) (path string, info fs.FileInfo, ok bool) {
	if c.memory != nil {
		return "", nil, false
	}
	folder := c.path(key) + folderMark
	path = filepath.Join(folder, name)
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() {
		return "", nil, false
	}
	if used, err := os.Lstat(folder); err == nil {
		touch(folder, used)
	}
	return path, info, true
}

func touch(path string, info fs.FileInfo) {
	if now := time.Now(); now.Sub(info.ModTime()) > timeGrain {
		_ = os.Chtimes(path, now, now) // at worst, the entry is trimmed early
	}
}

// A folderInfo is that of a folder, with the size of the files in it.
type folderInfo struct {
	fs.FileInfo
	size int64
}

func (f folderInfo) Size() int64 { return f.size }

func (c *Cache) withContent(folder fs.FileInfo) fs.FileInfo {
	whole := folderInfo{FileInfo: folder}
	entries, _ := os.ReadDir(filepath.Join(c.dir, folder.Name())) // what cannot be listed counts as empty
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil {
			whole.size += info.Size()
		}
	}
	return whole
}
