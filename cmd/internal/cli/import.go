package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/driver/publish"
	"github.com/batak-lang/batak/manifest"
)

// importFlags are the flags of `batak import` that must be parsed.
type importFlags struct {
	name, version string
	dependencies  []string
}

func (a *app) importCommand() *cobra.Command {
	var flags importFlags
	var request publish.ImportRequest
	cmd := &cobra.Command{
		Use:   "import JAR --name NAME --version VERSION",
		Short: "Add a compiled Java library to the registry",
		Long: "Add a jar to the registry, unchanged, with the interface that its class files declare. Projects then depend\n" +
			"on it as on any release, and run on the JVM. This needs a JDK, but no project.",
		Example: "  batak import hamcrest.jar --name hamcrest --version 2.2.0\n" +
			"  batak import junit4.jar --name junit --version 4.13.2 --dep hamcrest@2.2",
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return usagef("expected the jar to import").Notef("the form is `batak %s`", cmd.Use)
			}
			if err := atMost(1)(cmd, args); err != nil {
				return err
			}
			request.Jar = args[0]
			return flags.parse(&request)
		},
		RunE: func(cmd *cobra.Command, _ []string) error { return a.importJar(cmd.Context(), request) },
	}
	cmd.Flags().StringVar(&flags.name, "name", "", "publish it as the package `NAME`")
	cmd.Flags().StringVar(&flags.version, "version", "", "publish it as `VERSION`, spelled as the library does, such as 2.14.6 or 4.1.100.Final")
	cmd.Flags().StringArrayVar(&flags.dependencies, "dep", nil, "the jar needs the release `NAME@VERSION`; may be repeated")
	cmd.Flags().BoolVar(&request.AllowBreaking, "allow-breaking", false, "publish it even if it breaks its major")
	cmd.Flags().BoolVar(&request.DryRun, "dry-run", false, "make every check, but write nothing")
	return cmd
}

func (f importFlags) parse(request *publish.ImportRequest) (err error) {
	if f.name == "" || f.version == "" {
		return usagef("an import needs both --name and --version").Helpf("for example, --name guava --version 31.1-jre")
	}
	if request.ID.Name, err = manifest.ParseName(f.name); err != nil {
		return err
	}
	request.Spelled = f.version
	if request.ID.Version, err = manifest.ParseVersion(semantic(f.version)); err != nil {
		return usagef("%q is not a version", f.version).
			Helpf("spell it as the library does, as in 1.2 or 4.1.100.Final, with each number below 2147483648")
	}
	for _, written := range f.dependencies {
		var wanted releaseArgument
		if err := wanted.parse(written); err != nil {
			return err
		}
		if wanted.version == nil {
			return usagef("--dep %s has no version", written).
				Helpf("name the release that the jar was built on, as in --dep %s@1.0", written)
		}
		request.Dependencies = append(request.Dependencies, manifest.Dependency{Name: wanted.name, Requirement: wanted.version})
	}
	return nil
}

func (a *app) importJar(ctx context.Context, request publish.ImportRequest) error {
	imported, err := publish.Import(ctx, a.config, request)
	if err != nil {
		return err
	}
	spelled := ""
	if request.Spelled != imported.ID.Version.String() {
		spelled = " (from " + request.Spelled + ")"
	}
	if request.DryRun {
		a.verified(imported.ID, imported.Registry)
	} else {
		a.Status("Imported", imported.ID.String()+spelled+" to "+imported.Registry)
	}
	return a.result("", struct {
		publication
		Missing []string `json:"missing"`
	}{publication{releaseOf(imported.ID), imported.Checksum, !request.DryRun}, append([]string{}, imported.Missing...)})
}
