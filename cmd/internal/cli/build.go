package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/build"
	"github.com/batak-lang/batak/internal/driver/project"
	"github.com/batak-lang/batak/internal/sys/text"
)

func (a *app) buildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "build",
		Aliases: []string{"b"},
		Short:   "Write the project and its dependencies to one runnable file",
		Long:    "Check the project as `batak check` does, and write it with all that it depends on to target/NAME.bundle,\nor for the target jvm, to target/NAME.jar.\nThe same sources always give the same bytes. Running a bundle needs no project and no registry.",
		Example: "  batak build\n  batak run target/App.bundle\n  batak build --target jvm\n  java -jar target/App.jar",
		Args:    atMost(0),
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error {
			artifact, err := build.Write(ctx, p)
			if err != nil {
				return err
			}
			a.finished(fmt.Sprintf("building %s (%s)", artifact.Path, text.ByteSize(artifact.Size)))
			return a.result("", artifact)
		}),
	}
	return a.withTarget(cmd)
}
