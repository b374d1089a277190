// Package calculus has the commands that only a calculus can answer: showing its rules at work, translating coregi, and
// serving fsj.
package calculus

import (
	"cmp"
	"context"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/bundle"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/lang"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/manifest"
)

// File checks a whole program in one file, or a bundle, by the rules of a calculus. If name is empty the extension
// decides, and core stands in for batak.
func File(ctx context.Context, cfg config.Config, path string, name manifest.Language) (calculi.Program, error) {
	if name == manifest.Batak {
		return nil, notACalculus(path)
	}
	if name = cmp.Or(name, lang.OfFile(path)); name == manifest.Batak {
		name = manifest.Core
	}
	checked, err := build.File(ctx, cfg, path, name)
	if err != nil {
		return nil, err
	}
	program, err := checked.Program(ctx)
	return asCalculus(path, program, err)
}

// Project checks a project that is written in a calculus, and returns its program.
func Project(ctx context.Context, p *project.Project) (calculi.Program, error) {
	if p.Manifest.Language == manifest.Batak {
		return nil, notACalculus(p.Manifest.ID().String())
	}
	program, err := build.Program(ctx, p)
	return asCalculus(p.Manifest.ID().String(), program, err)
}

func asCalculus(what string, program target.Program, err error) (calculi.Program, error) {
	if err != nil {
		return nil, err
	}
	if p, ok := program.(target.Term); ok {
		return p.Checked, nil
	}
	return nil, notACalculus(what)
}

func notACalculus(what string) error {
	return fault.New(fault.NotAvailable, "%s is in the language batak, which is not a calculus and so has no rules to show", what).
		Helpf("write it in core, the calculus that batak extends: --language core, or language = \"core\" in %s", manifest.FileName)
}

// TranslateFile checks a whole coregi program in one file, and translates it to iFJ. If name is empty the extension
// says which language the file is in.
func TranslateFile(ctx context.Context, cfg config.Config, path string, name manifest.Language) (*coregi.Translation, error) {
	if err := build.RefuseProject(cfg, path); err != nil {
		return nil, err
	}
	if bundle.Named(path) {
		return nil, fault.New(fault.NotAvailable, "expected a source file, but %s is a bundle", path).Helpf("run `batak translate` in its project")
	}
	return translate(path, cmp.Or(name, lang.OfFile(path)), func() (calculi.Program, error) { return File(ctx, cfg, path, name) })
}

// Translate checks a coregi project, and translates it to iFJ together with its dependencies.
func Translate(ctx context.Context, p *project.Project) (*coregi.Translation, error) {
	return translate(p.Manifest.ID().String(), p.Manifest.Language, func() (calculi.Program, error) { return Project(ctx, p) })
}

func translate(what string, name manifest.Language, check func() (calculi.Program, error)) (*coregi.Translation, error) {
	if name != manifest.CoreGI {
		return nil, fault.New(fault.NotAvailable, "%s is in the language %s, but only coregi translates to iFJ", what, name).
			Helpf("give a .coregi file, or a project whose language is coregi")
	}
	program, err := check()
	if err != nil {
		return nil, err
	}
	return coregi.Translate(program)
}
