package project

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/sys/atomicfile"
)

// guardName is the file that is locked where a folder cannot be, as on Windows and NFS.
const guardName = ".batak-guard"

// Guard waits until no other process is writing the project in dir, and keeps others out until release is
// called. The system lets go for a process that dies, so nothing is ever left to unlock by hand.
func Guard(dir string, reporter config.Reporter) (release func(), err error) {
	guard := flock.New(dir, flock.SetFlag(os.O_RDONLY))
	held, err := guard.TryLock()
	if err != nil {
		guard = flock.New(filepath.Join(dir, guardName), flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
		held, err = guard.TryLock()
	}
	if err == nil && !held {
		reporter.Status("Waiting", "for another batak to finish with this project")
		err = guard.Lock()
	}
	if err != nil {
		return nil, fmt.Errorf("cannot lock the project for writing: %w", err)
	}
	atomicfile.Sweep(dir)
	return func() { _ = guard.Unlock() }, nil
}
