package project

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
	"github.com/batak-lang/batak/internal/sys/text"
	"github.com/batak-lang/batak/manifest"
)

// No system replaces two files in one step. So an edit first writes its lock under this name, with a heading that says
// which manifest it is for and which lock it replaces. The manifest's rename is then the moment of the whole edit:
// from there on the heading fits, and the pending lock counts until the real one follows.
const pendingName = ".batak-pending.lock"

const maxPending = 65 << 20 // the largest lock, and its heading

const codeUnfinishedEdit diag.Code = "unfinished-edit"

// pendingHeading is a TOML comment. The old lock may be nil.
func pendingHeading(m *manifest.Manifest, old *manifest.Lock) string {
	var replaced []byte
	if old != nil {
		replaced = old.Encode()
	}
	return fmt.Sprintf("# For the manifest %x, in place of the lock %x.\n", sha256.Sum256([]byte(m.Source.Text)), sha256.Sum256(replaced))
}

// readFiles reads the manifest and the lock that counts. It goes in an order such that an edit which ends meanwhile
// cannot leave it with the new manifest and the old lock.
func (p *Project) readFiles() (err error) {
	if p.Manifest, err = p.Folder.Load(); err != nil {
		return err
	}
	pending, unread := text.Read(filepath.Join(p.Folder.Path, pendingName), filepath.Join(p.Folder.Name, pendingName), maxPending)
	p.littered = !errors.Is(unread, fs.ErrNotExist)
	if p.lock, err = p.Folder.LoadLock(); err != nil {
		return err
	}
	if p.unfinished = unread == nil && strings.HasPrefix(pending.Text, pendingHeading(p.Manifest, p.lock)); p.unfinished {
		p.lock, err = manifest.ParseLock(pending)
	}
	return err
}

// Rewrite replaces the manifest by a draft, and the lock by its lock, in one step. The caller guards the folder.
func (p *Project) Rewrite(draft *manifest.Draft, lock *manifest.Lock) error {
	if err := p.Config.Denied(); err != nil {
		return err
	}
	if err := p.finishEdit(); err != nil {
		return err
	}
	if err := atomicfile.WriteAll(p.rewritten(draft, lock)...); err != nil {
		return err
	}
	p.dropPending()
	return nil
}

// rewritten returns the files that an edit changes, in the order of writing.
func (p *Project) rewritten(draft *manifest.Draft, lock *manifest.Lock) (files []atomicfile.File) {
	add := func(name string, data []byte) {
		files = append(files, atomicfile.File{Path: filepath.Join(p.Folder.Path, name), Data: data})
	}
	relocks := !p.Holds(lock)
	if draft.Manifest().Source.Text != p.Manifest.Source.Text {
		if relocks {
			add(pendingName, append([]byte(pendingHeading(draft.Manifest(), p.lock)), lock.Encode()...))
		}
		add(manifest.FileName, draft.Bytes())
	}
	if relocks {
		add(manifest.LockName, lock.Encode())
	}
	return files
}

// finishEdit completes the edit of a killed process, or drops it if it had not taken effect. The caller guards the folder.
func (p *Project) finishEdit() error {
	if p.unfinished {
		if err := p.lock.Save(p.Folder.Path); err != nil {
			return err
		}
		p.Config.Reporter.Status("Completed", "an edit that was interrupted before it wrote "+manifest.LockName)
	}
	if p.littered {
		p.dropPending()
	}
	p.unfinished, p.littered = false, false
	return nil
}

func (p *Project) dropPending() {
	_ = os.Remove(filepath.Join(p.Folder.Path, pendingName)) // if it stays, its heading no longer fits
}

func unfinishedEdit() diag.List {
	return diag.List{diag.Warningf(codeUnfinishedEdit, nil, diag.Span{}, "an edit was interrupted before it wrote %s, so its lock is read from %s", manifest.LockName, pendingName).
		Helpf("run `batak lock` before you commit")}
}
