package cli

import (
	"errors"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/scaffold"
	"github.com/batak-lang/batak/manifest"
)

func (a *app) newCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:               "new NAME",
		Short:             "Make a project in a new folder",
		Long:              "Make the folder NAME, with a program that `batak run` runs, or a library that `batak test` tests.",
		Example:           "  batak new Harbour\n  batak new Tides --lib",
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	plan := scaffoldFlags(cmd)
	cmd.Args = func(cmd *cobra.Command, args []string) (err error) {
		if len(args) == 0 {
			return usagef("the project needs a name").Helpf("write `batak new NAME`, or `batak init` to use this folder")
		}
		plan.Name, err = manifest.ParseName(strings.TrimRight(args[0], `/\`))
		if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
			if dir, name := filepath.Split(filepath.Clean(args[0])); dir != "" {
				return d.Helpf("to make the project in another folder, write `batak new %s -C %s`", name, filepath.Clean(dir))
			}
			return d.Helpf("to use a folder of any name, run `batak init --name NAME` in it")
		}
		return atMost(1)(cmd, args)
	}
	cmd.RunE = func(*cobra.Command, []string) error { return a.create(plan, string(plan.Name), plan.New) }
	return cmd
}

func (a *app) initCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "init",
		Short: "Make a project of this folder",
		Long:  "Write batak.toml here, and a first program or library unless src/ has code already. No file is replaced.",
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 || len(args) == 1 && args[0] == "." {
				return nil
			}
			return unexpected(cmd, args[0]).Helpf("write `batak init -C DIR` for a folder that exists, or `batak new NAME` to make one")
		},
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	plan := scaffoldFlags(cmd)
	cmd.Flags().Func("name", "call the package `NAME`, and not after the folder", func(word string) (err error) {
		plan.Name, err = manifest.ParseName(word)
		return err
	})
	cmd.RunE = func(*cobra.Command, []string) (err error) {
		if plan.Name == "" {
			if plan.Name, err = scaffold.FolderName(a.config); err != nil {
				return err
			}
		}
		return a.create(plan, ".", plan.Init)
	}
	return cmd
}

func scaffoldFlags(cmd *cobra.Command) *scaffold.Scaffold {
	plan := &scaffold.Scaffold{ID: manifest.ID{Version: manifest.Version{Major: 1}}, Language: manifest.Batak}
	cmd.Flags().BoolVar(&plan.Library, "lib", false, "make a library with a test, and not a program")
	languageFlag(cmd, &plan.Language, "the language of the sources")
	return plan
}

func (a *app) create(plan *scaffold.Scaffold, dir string, write func(config.Config) ([]string, error)) error {
	files, err := write(a.config)
	if err != nil {
		return err
	}
	kind, next := "program", "batak run"
	if plan.Library {
		kind, next = "library", "batak test"
		if plan.Language != manifest.Batak {
			next = "batak check"
		}
	}
	if dir != "." {
		next = "cd " + dir + " && " + next
	}
	a.Status("Created", kind+" "+plan.String()+": try `"+next+"`")
	return a.result("", struct {
		release
		Kind  string   `json:"kind"`
		Path  string   `json:"path"`
		Files []string `json:"files"`
	}{releaseOf(plan.ID), kind, dir, files})
}
