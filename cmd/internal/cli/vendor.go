package cli

import (
	"context"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) vendorCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "vendor DIR",
		Short: "Copy the project's releases into a registry of its own",
		Long: "Copy every release that the project needs into a directory registry, which then builds it with the same lock.\n" +
			"Maven artifacts go into its folder maven, which is a Maven repository.",
		Example: "  batak vendor vendor\n  batak run --registry vendor",
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 || args[0] == "" {
				return usagef("expected the folder to copy into, as in `batak vendor vendor`")
			}
			if strings.Contains(args[0], "://") {
				return usagef("vendor copies into a folder, and not to a server").Helpf("name the server to copy from with --registry")
			}
			return atMost(1)(cmd, args)
		},
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.inProject(func(ctx context.Context, p *project.Project) error { return a.vendor(ctx, p, args[0]) })(cmd, args)
		},
	}
}

func (a *app) vendor(ctx context.Context, p *project.Project, dir string) error {
	ids, jars, err := p.Vendor(ctx, dir)
	if err != nil {
		return err
	}
	vendored := []release{}
	for _, id := range ids {
		vendored = append(vendored, releaseOf(id))
	}
	for _, c := range jars {
		vendored = append(vendored, artifactRelease(c))
	}
	if len(vendored) == 0 {
		a.Status("Vendored", "nothing: the project needs no published release")
	}
	if len(ids) > 0 {
		a.Status("Vendored", "into "+dir+"; name it with --registry, or as the location under [registry] in batak.toml")
	}
	if len(jars) > 0 {
		folder := filepath.ToSlash(filepath.Join(dir, project.VendoredArtifacts))
		a.Status("Vendored", "artifacts into "+folder+"; name it in BATAK_MAVEN, or as the repositories under [maven] in batak.toml")
	}
	return a.result("", struct {
		Vendored []release `json:"vendored"`
	}{vendored})
}
