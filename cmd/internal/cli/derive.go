package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/internal/driver/fault"
)

func (a *app) deriveCommand() *cobra.Command {
	var flags calculusFlags
	var declarations bool
	cmd := &cobra.Command{
		Use:   "derive [flags] [FILE]",
		Short: "Show the typing derivation of a program of a calculus",
		Long: "Check the project, or the whole program in FILE, and draw the typing derivation of its final expression:\n" +
			"each judgement with its rule, and the premises beneath it.",
		Example: "  batak derive\n  batak derive boxes.batak\n  batak derive --declarations boxes.batak",
		Args:    flags.accept,
		RunE: func(cmd *cobra.Command, files []string) error {
			program, err := a.calculus(cmd.Context(), files, flags)
			if err != nil {
				return err
			}
			var data struct {
				Declarations []*calculi.Derivation `json:"declarations,omitzero"`
				Expression   *calculi.Derivation   `json:"expression,omitzero"`
			}
			if _, missing := program.Term(); missing == nil {
				if data.Expression, err = program.Derive(); err != nil {
					return err
				}
			} else if !declarations { // which are worth showing without a final expression
				return fault.Diagnostics(missing)[0].Helpf("or see the derivations of the classes, with --declarations")
			}
			if declarations {
				derived, err := program.DeriveDeclarations()
				if err != nil {
					return err
				}
				data.Declarations = append([]*calculi.Derivation{}, derived...)
			}
			var trees []string
			for _, d := range append(data.Declarations, data.Expression) {
				if d != nil {
					trees = append(trees, a.proofStyle(flags).Derivation(d))
				}
			}
			return a.result(strings.Join(trees, "\n"), data)
		},
	}
	flags.addTo(cmd)
	cmd.Flags().BoolVar(&declarations, "declarations", false, "also derive each class and interface entry")
	return cmd
}
