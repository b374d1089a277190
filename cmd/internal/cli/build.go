package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/build"
)

func (a *app) buildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "build",
		Aliases: []string{"b"},
		Short:   "Write the project and its dependencies to one runnable file",
		Long:    "Check the project as `batak check` does, and write it with all that it depends on to target/NAME.bundle,\nor for the target jvm, to target/NAME.jar.\nThe same sources always give the same bytes. Running a bundle needs no project and no registry.",
		Example: "  batak build\n  batak run target/App.bundle\n  batak build --target jvm\n  java -jar target/App.jar",
		Args:    atMost(0),
		RunE: a.inProject(func(ctx context.Context, project *build.Project) error {
			artifact, err := project.Build(ctx)
			if err != nil {
				return err
			}
			a.finished(fmt.Sprintf("building %s (%s)", artifact.Path, byteSize(artifact.Size)))
			return a.result("", artifact)
		}),
	}
	return a.withTarget(cmd)
}

func byteSize(size int64) string {
	switch {
	case size >= 1<<20:
		return fmt.Sprintf("%.1f MiB", float64(size)/(1<<20))
	case size >= 1<<10:
		return fmt.Sprintf("%.1f KiB", float64(size)/(1<<10))
	}
	return fmt.Sprintf("%d B", size)
}
