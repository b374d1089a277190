package build

import (
	"cmp"
	"context"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/manifest"
)

// TranslateFile checks a whole coregi program in one file, and translates it to iFJ. If name is empty the extension
// says which language the file is in.
func TranslateFile(ctx context.Context, config Config, path string, name manifest.Language) (*coregi.Translation, error) {
	if err := refuseProject(path); err != nil {
		return nil, err
	}
	if isBundle(path) {
		return nil, problem(codeNotAvailable, "expected a source file, but %s is a bundle", path).Helpf("run `batak translate` in its project")
	}
	return translate(path, cmp.Or(name, languageOfFile(path)), func() (calculi.Program, error) { return CalculusFile(ctx, config, path, name) })
}

// Translate checks a coregi project, and translates it to iFJ together with its dependencies.
func (p *Project) Translate(ctx context.Context) (*coregi.Translation, error) {
	return translate(p.Manifest.ID().String(), p.Manifest.Language, func() (calculi.Program, error) { return p.Calculus(ctx) })
}

func translate(what string, name manifest.Language, check func() (calculi.Program, error)) (*coregi.Translation, error) {
	if name != manifest.CoreGI {
		return nil, problem(codeNotAvailable, "%s is in the language %s, but only coregi translates to iFJ", what, name).
			Helpf("give a .coregi file, or a project whose language is coregi")
	}
	program, err := check()
	if err != nil {
		return nil, err
	}
	return coregi.Translate(program)
}
