package build

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/source"
	"github.com/batak-lang/batak/manifest"
)

// checkUnit returns a unit's diagnostics in the form of an error, even if there are none or only warnings.
// It does only the work that the unit's last state leaves.
func (c *compilation) checkUnit(ctx context.Context, u *unit) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if u.jar != nil { // it has no sources, and its interface is declared
		return nil
	}
	if _, linkable := c.linkedKey(u); !linkable {
		c.jvm.Forgo(u.Node)
	}
	a, cacheable := c.addressOf(u)
	if !cacheable {
		return c.checkUncached(ctx, u)
	}
	a, last := c.lookUp(u, a)
	verb := "Checking"
	if last != nil && last.check == a.check {
		if warnings, ok := c.recall(u, a, last); ok {
			return warnings
		}
		verb = "Compiling" // the trees that the classes are written from come only from a check
	}
	c.config.Reporter.Status(verb, u.label(c.config.Dir))
	return c.recheck(ctx, u, a, c.startingState(u, a, last))
}

func (c *compilation) checkUncached(ctx context.Context, u *unit) error {
	c.config.Reporter.Status("Checking", u.label(c.config.Dir))
	result, err := c.language.Check(ctx, u.Node, source.Texts(u.files))
	if err != nil {
		return err
	}
	return u.accept(result)
}

// recheck checks what has changed since a state, and saves the next. A check that fails replaces only the record,
// which then has its files checked again. One that is cancelled saves nothing.
func (c *compilation) recheck(ctx context.Context, u *unit, a address, s state) error {
	result, record, err := c.checkSince(ctx, u, s.record)
	if err != nil {
		return err
	}
	if record != nil {
		s.record = record.Bytes()
	}
	problems := u.accept(result)
	good := u.derived != "" && !problems.HasErrors()
	if good {
		if kept := u.untouched(record); c.jvm != nil {
			s.classes = c.jvm.Update(u.Node, s.classes, kept, a.place, a.content())
		}
		c.remember(u, a, &s, problems)
		u.state, u.key = &s, a.content()
	}
	if good || record != nil {
		c.saveState(u, a, &s)
	}
	return problems
}

// checkSince returns no record for a release that nobody edits, or that a calculus must check as a whole.
func (c *compilation) checkSince(ctx context.Context, u *unit, record []byte) (lang.Result, *checker.Record, error) {
	if !u.Local || u.Manifest.Language != manifest.Batak {
		result, err := c.language.Check(ctx, u.Node, source.Texts(u.files))
		return result, nil, err
	}
	result, next, err := c.cache.build.Recheck(ctx, c.java.Release(u.Node), source.Texts(u.files), checker.ReadRecord(record))
	return lang.Result(result), next, err
}

// accept takes in the result of a unit's check, and returns the diagnostics that are for the user.
func (u *unit) accept(result lang.Result) diag.List {
	if u.derived, u.writes = result.Interface, result.Writes; u.Local {
		return result.Diagnostics
	}
	// The user can do nothing about a warning in a published release.
	problems := slices.DeleteFunc(slices.Clone(result.Diagnostics), func(d *diag.Diagnostic) bool { return d.Severity == diag.Warning })
	if len(problems) == 0 && u.stored != nil && u.derived != "" && u.derived != u.stored.Text {
		return diag.List{u.interfaceDiffers()}
	}
	return problems
}

func sizeOfFiles(files []source.File) (size int) {
	for _, f := range files {
		size += len(f.Text)
	}
	return size
}
