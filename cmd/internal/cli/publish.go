package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/driver/publish"
	"github.com/batak-lang/batak/manifest"
)

func (a *app) releaseCommands() []*cobra.Command {
	return []*cobra.Command{a.publishCommand(), a.importCommand(), a.yankCommand(), a.interfaceCommand(), a.diffCommand(), a.verifyCommand(), a.vendorCommand()}
}

// release is how JSON output names one.
type release struct {
	Name    manifest.Name `json:"name"`
	Version string        `json:"version"`
}

func releaseOf(id manifest.ID) release { return release{id.Name, id.Version.String()} }

func (a *app) publishCommand() *cobra.Command {
	var dryRun bool
	cmd := &cobra.Command{
		Use:   "publish",
		Short: "Check the project, and add it to the registry",
		Long: "Check the project against the lowest releases that its manifest allows, and add its manifest, interface,\n" +
			"sources, README and licence to the registry. A published release never changes. One that can break the\n" +
			"dependents of its major is refused.",
		Args: atMost(0),
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error { return a.publish(ctx, p, dryRun) }),
	}
	cmd.Flags().BoolVar(&dryRun, "dry-run", false, "make every check, but write nothing")
	return a.withTarget(cmd)
}

func (a *app) publish(ctx context.Context, p *project.Project, dryRun bool) error {
	packaged, err := publish.Package(ctx, p)
	if err != nil {
		return err
	}
	id := p.Manifest.ID()
	if dryRun {
		a.verified(id, p.Publisher.Location())
	} else {
		if err := publish.Publish(ctx, p, packaged); err != nil {
			return err
		}
		a.Status("Published", id.String()+" to "+p.Publisher.Location())
	}
	return a.result("", publication{releaseOf(id), packaged.Checksum(), !dryRun})
}

// publication is the JSON output of a command that adds a release.
type publication struct {
	release
	Checksum  manifest.Checksum `json:"checksum"`
	Published bool              `json:"published"`
}

func (a *app) verified(id manifest.ID, registry string) {
	a.Status("Verified", id.String()+" for "+registry+" (dry run: nothing was written)")
}
