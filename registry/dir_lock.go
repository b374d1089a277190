package registry

import (
	"context"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"

	"github.com/batak-lang/batak/internal/sys/atomicfile"
)

const (
	lockFile  = ".batak-publish.lock"
	lockRetry = 10 * time.Millisecond
)

// lock waits until no other publisher is at work. The system frees the lock of a process that dies. The file stays,
// since removing it would let two publishers lock two files.
func (d *Dir) lock(ctx context.Context) (unlock func(), err error) {
	if err := os.MkdirAll(d.root, 0o777); err != nil {
		return nil, err
	}
	lock := flock.New(filepath.Join(d.root, lockFile), flock.SetPermissions(0o666))
	if _, err := lock.TryLockContext(ctx, lockRetry); err != nil {
		return nil, err
	}
	return func() { _ = lock.Unlock() }, nil // at worst it is freed when the process ends
}

// sweep removes what killed publishers left. Only the holder of the lock stages anything, so none of it is in use.
func (d *Dir) sweep() {
	entries, _ := d.list(d.root) // leftovers do no harm, so neither does a failure here
	for _, entry := range entries {
		if atomicfile.IsTemp(entry.Name()) {
			_ = os.RemoveAll(filepath.Join(d.root, entry.Name()))
		}
	}
}
