package checker

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
)

// A Record is what one check of a release leaves for the next. It never changes, and is safe for concurrent use.
// Nil stands for no earlier check.
type Record struct {
	checked []string
}

// ReadRecord is the inverse of [Record.Bytes]. It returns nil for anything else, which costs a full check.
func ReadRecord(data []byte) *Record { return nil }

// Bytes returns the record in a form for the same build of the checker to read.
func (r *Record) Bytes() []byte { return nil }

// Checked returns the sorted names of the files that were checked when r was made.
//
// After a good check, the back end has been given just these, each as a typed.File with its Source, or several, or
// none if it has no class. The code of any other file is still what the last good check that named it gave. Whatever
// a failed check gave is to be thrown away, as its record has those files checked again.
func (r *Record) Checked() []string { return slices.Clone(r.checked) }

// Recheck is [Build.CheckContext], but checks only the files whose meaning can have changed since last, which may be
// nil. It returns a record even if the release has errors. Files are told apart by name.
//
// The caller vouches that the Java library, the options and the releases below r are as they were for last. The one
// exception is that r may have gained dependencies, as it does with its tests.
func (b *Build) Recheck(ctx context.Context, r Release, sources []*diag.Source, last *Record) (Result, *Record, error) {
	result, err := b.CheckContext(ctx, r, sources)
	if err != nil {
		return Result{}, nil, err
	}
	next := &Record{}
	for _, src := range sources {
		next.checked = append(next.checked, src.Name)
	}
	slices.Sort(next.checked)
	return result, next, nil
}
