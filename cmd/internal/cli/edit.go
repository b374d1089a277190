package cli

import (
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/edit"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/manifest"
	"github.com/batak-lang/batak/resolver"
)

func (a *app) addCommand() *cobra.Command {
	var wanted []dependencyArgument
	var folder string
	var dev bool
	cmd := &cobra.Command{
		Use:   "add NAME[@VERSION]|GROUP:ARTIFACT[:VERSION]...",
		Short: "Add dependencies",
		Long: "List packages or Maven artifacts in batak.toml, and bring batak.lock up to date.\n" +
			"With no VERSION, take the newest stable release, or for an artifact the one in a BOM.\n" +
			"Another major joins the one that is there; the same major is replaced.",
		Example:           "  batak add Base\n  batak add Base@1.2 Health\n  batak add org.example:text\n  batak add --dev Fixtures\n  batak add --path ../util",
		ValidArgsFunction: a.completeReleases,
		Args: func(_ *cobra.Command, args []string) (err error) {
			switch {
			case folder == "" && len(args) == 0:
				return usagef("name a package to add").Helpf("`batak search` lists those in the registry")
			case folder != "" && len(args) > 1:
				return usagef("--path is the folder of one package, but %d are named", len(args))
			}
			for i, argument := range args {
				if strings.ContainsAny(argument, `/\`) {
					return usagef("%q is a path, and not the name of a package", argument).Helpf("write `batak add --path %s`", argument)
				}
				args[i] = strings.TrimSuffix(argument, "@latest")
			}
			if wanted, err = parseDependencies(args); err == nil && folder != "" && len(args) > 0 && wanted[0].artifact != nil {
				return usagef("--path is the folder of a package, but %s is a Maven artifact", wanted[0].artifact.Name).
					Helpf("name a folder in Maven's layout under [maven], as in repositories = [%q]", folder)
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&dev, "dev", false, "add to [dev-dependencies], which only tests see")
	cmd.Flags().StringVar(&folder, "path", "", "take the package from the folder `DIR`; NAME may be left out")
	_ = cmd.MarkFlagDirname("path") // fails only for an unknown flag
	return a.editing(cmd, func(ctx context.Context, e *edit.Edit) (err error) {
		if folder != "" {
			w := append(wanted, dependencyArgument{})[0] // the name may be left out
			return e.AddPath(folder, w.name, w.version, dev)
		}
		for _, w := range wanted {
			if w.artifact != nil {
				err = e.AddArtifact(ctx, *w.artifact, dev)
			} else {
				err = e.Add(ctx, w.name, w.version, dev)
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}

func (a *app) removeCommand() *cobra.Command {
	var wanted []dependencyArgument
	var dev bool
	cmd := &cobra.Command{
		Use:               "remove NAME[@MAJOR]...",
		Aliases:           []string{"rm"},
		Short:             "Remove dependencies",
		Long:              "Take packages or Maven artifacts out of batak.toml, and bring batak.lock up to date. With no MAJOR, all majors go.",
		Example:           "  batak remove Health\n  batak remove Base@1\n  batak remove org.example:text",
		ValidArgsFunction: a.completeListed,
		Args: func(_ *cobra.Command, args []string) (err error) {
			if len(args) == 0 {
				return usagef("name a dependency to remove")
			}
			wanted, err = parseDependencies(args)
			return err
		},
	}
	cmd.Flags().BoolVar(&dev, "dev", false, "remove from [dev-dependencies] only")
	return a.editing(cmd, func(_ context.Context, e *edit.Edit) (err error) {
		for _, w := range wanted {
			if w.artifact != nil {
				err = e.RemoveArtifact(*w.artifact, dev)
			} else {
				err = e.Remove(w.name, w.version, dev)
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}

func (a *app) updateCommand() *cobra.Command {
	var request updateRequest
	cmd := &cobra.Command{
		Use:   "update [NAME[@MAJOR|@VERSION]]...",
		Short: "Move batak.lock to other releases",
		Long: "Lock the newest release of each major that the project uses, of all packages or of those named, direct or not.\n" +
			"With a MAJOR, move only that one; with a full VERSION, move to exactly that release, up or down.\n" +
			"A Maven artifact that batak.toml lists moves to the newest stable release of its major, and a snapshot to its newest build.\n" +
			"batak.toml stays as it is, so no major changes.",
		Example:           "  batak update\n  batak update Base\n  batak update Base@1\n  batak update Base@1.1.0\n  batak update org.example:text",
		ValidArgsFunction: a.completeDependencies,
		Args: func(_ *cobra.Command, args []string) error {
			for _, argument := range args {
				if err := request.add(argument); err != nil {
					return err
				}
			}
			return nil
		},
	}
	return a.editing(cmd, func(ctx context.Context, e *edit.Edit) error {
		e.Update(request.names, request.pins, request.artifacts)
		for _, c := range request.moves {
			if err := e.MoveArtifact(ctx, c); err != nil {
				return err
			}
		}
		return nil
	})
}

// An updateRequest is the arguments of update: whole packages, single majors, and artifacts.
type updateRequest struct {
	names     []manifest.Name
	pins      []resolver.Pin
	artifacts []artifact.Name
	moves     []artifact.Coordinates
}

func (u *updateRequest) add(argument string) error {
	var r dependencyArgument
	if err := r.parse(strings.TrimSuffix(argument, "@latest")); err != nil {
		return err
	}
	if c := r.artifact; c != nil {
		return u.addArtifact(*c)
	}
	if r.version == nil {
		u.names = append(u.names, r.name)
		return nil
	}
	pin := resolver.Pin{Name: r.name, Major: r.version.Min.Major}
	switch strings.Count(argument[len(r.name):], ".") {
	case 0:
	case 1: // 1.1 could be 1.1.0, or the newest 1.1.x, or the newest that is at least 1.1.0
		return usagef("expected a major or a full version, found %q", argument).
			Helpf("write %s@%d for the newest release of that major, or %[1]s@%[3]s for exactly that one", r.name, pin.Major, r.version.Min)
	default:
		pin.Version = &r.version.Min
	}
	if slices.ContainsFunc(u.pins, func(p resolver.Pin) bool { return p.Name.Key() == pin.Name.Key() && p.Major == pin.Major }) {
		return usagef("major %d of %s is named twice", pin.Major, pin.Name).Helpf("a build has one release of each major, so name one")
	}
	u.pins = append(u.pins, pin)
	return nil
}

func (u *updateRequest) addArtifact(c artifact.Coordinates) error {
	switch {
	case c.Version == "":
		u.artifacts = append(u.artifacts, c.Name)
	case c.Version.IsRange():
		return usagef("expected a major or a version, found the range %s", c.Version).Helpf("`batak add` writes a range into %s", manifest.FileName)
	default:
		u.moves = append(u.moves, c)
	}
	return nil
}

// editing makes cmd gather an edit of the project, and commit it.
func (a *app) editing(cmd *cobra.Command, gather func(context.Context, *edit.Edit) error) *cobra.Command {
	dryRun := cmd.Flags().Bool("dry-run", false, "say what would change, but write nothing")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		e, err := edit.Begin(a.config)
		if err != nil {
			return err
		}
		defer e.Close()
		if err := gather(cmd.Context(), e); err != nil {
			return err
		}
		result, err := e.Commit(cmd.Context(), *dryRun)
		if err != nil {
			return err
		}
		return a.result("", result)
	}
	return cmd
}
