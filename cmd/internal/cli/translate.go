package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/calculi/coregi"
	"github.com/batak-lang/batak/internal/driver/calculus"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/manifest"
)

func (a *app) translateCommand() *cobra.Command {
	var flags sourceFlags
	var run bool
	cmd := &cobra.Command{
		Use:   "translate [flags] [FILE]",
		Short: "Translate a coregi program to iFJ",
		Long: "Check the project, or the whole program in FILE, and print it in iFJ, where dictionaries and wrappers do the\n" +
			"work of implementations. The program must keep to CoreGI♭, the part of coregi without type variables.",
		Example: "  batak translate shapes.coregi\n  batak translate --run shapes.coregi",
		Args:    flags.accept,
		RunE: func(cmd *cobra.Command, files []string) error {
			translation, err := a.translation(cmd.Context(), files, flags.language)
			if err != nil {
				return err
			}
			if run {
				return a.runTranslation(cmd.Context(), translation)
			}
			return a.result(translation.Text(), translated{IFJ: translation.Text()})
		},
	}
	languageFlag(cmd, &flags.language, "the language of FILE")
	cmd.Flags().BoolVar(&run, "run", false, "run the translation, and print its value without wrappers")
	return cmd
}

// translated is the data of translate.
type translated struct {
	IFJ   string `json:"ifj"`
	Value string `json:"value,omitempty"`
}

func (a *app) translation(ctx context.Context, files []string, language manifest.Language) (*coregi.Translation, error) {
	if len(files) > 0 {
		return calculus.TranslateFile(ctx, a.config, files[0], language)
	}
	p, err := project.Open(a.config)
	if err != nil {
		return nil, err
	}
	return calculus.Translate(ctx, p)
}

func (a *app) runTranslation(ctx context.Context, translation *coregi.Translation) error {
	value, err := translation.Run(ctx)
	if err != nil {
		problems := fault.Diagnostics(err)
		if problems[0].Source != nil {
			problems[0].Notef("that place is in the text that `batak translate` prints; `batak run` shows it in the source")
		}
		return problems
	}
	if a.json {
		return a.result("", translated{translation.Text(), value.String()})
	}
	if _, err := value.WriteTo(a.stdout); err != nil {
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return a.result("\n", nil)
}
