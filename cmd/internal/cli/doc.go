package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/cmd/internal/apidoc"
	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) docCommand() *cobra.Command {
	return a.withTarget(&cobra.Command{
		Use:   "doc",
		Short: "Write the API of the project and its dependencies as web pages",
		Long: "Check the project as `batak check` does, and write target/doc/index.html: what each release exports, with its\n" +
			"doc comments, a search, and what changed between the majors of a package. The pages need no server and no network.",
		Args: atMost(0),
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error {
			documents, err := build.Document(ctx, p, apidoc.Render)
			if err != nil {
				return err
			}
			a.finished(fmt.Sprintf("documenting %s in %s", quantity(documents.Releases, "release"), documents.Path))
			return a.result("", documents)
		}),
	})
}
