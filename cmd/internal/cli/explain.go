package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/cmd/internal/explain"
)

func (a *app) explainCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "explain [CODE]",
		Short:   "Explain a diagnostic code",
		Long:    "Explain the code in brackets at the start of a message. With no CODE, list the codes.",
		Example: "  batak explain version-mismatch",
		Args:    atMost(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return allCodes(), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				codes := allCodes()
				return a.result(strings.Join(codes, "\n")+"\n", map[string][]string{"codes": codes})
			}
			entry, err := explain.Lookup(args[0])
			if err != nil {
				return err
			}
			return a.result(string(entry.Code)+"\n\n"+entry.Text+"\n", entry)
		},
	}
}

func allCodes() []string {
	var codes []string
	for _, entry := range explain.All() {
		codes = append(codes, string(entry.Code))
	}
	return codes
}
