package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/project"
)

func (a *app) verifyCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "verify",
		Short: "Check the locked releases against their checksums",
		Long:  "Read every file of each release in batak.lock, jars too, and compare it with the checksum there. Nothing is written.",
		Args:  atMost(0),
		RunE: a.inProject(func(ctx context.Context, p *project.Project) error {
			locked, jars, err := p.Verify(ctx)
			if err != nil {
				return err
			}
			verified := []release{}
			for _, l := range locked {
				a.Status("Verified", l.String())
				verified = append(verified, releaseOf(l.ID))
			}
			for _, c := range jars {
				a.Status("Verified", artifactRelease(c).String())
				verified = append(verified, artifactRelease(c))
			}
			a.finished("verifying")
			return a.result("", struct {
				Verified []release `json:"verified"`
			}{verified})
		}),
	}
}
