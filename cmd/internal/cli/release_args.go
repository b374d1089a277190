package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/internal/sys/spelling"
	"github.com/batak-lang/batak/manifest"
)

// A releaseArgument is NAME or NAME@VERSION.
type releaseArgument struct {
	name    manifest.Name
	version *manifest.Requirement // nil if none is written
}

func (r *releaseArgument) parse(argument string) (err error) {
	name, version, versioned := strings.Cut(argument, "@")
	if at := strings.IndexAny(name, "=:"); at > 0 && isVersion(strings.TrimLeft(name[at:], "=:")) {
		return usagef("expected NAME@VERSION, found %q", argument).Helpf("write %s@%s", name[:at], strings.TrimLeft(name[at:], "=:"))
	}
	if r.name, err = manifest.ParseName(name); err != nil || !versioned {
		return err
	}
	requirement, err := manifest.ParseRequirement(version)
	if err != nil {
		requirement, err = manifest.ParseRequirement(semantic(version))
	}
	r.version = &requirement
	return err
}

// semantic returns the version that a library's spelling stands for. Any other word is left for its parser to refuse.
func semantic(word string) string {
	if version, ok := spelling.Semantic(word); ok {
		return version
	}
	return word
}

// asOnlyArgument accepts a command line that names one package.
func (r *releaseArgument) asOnlyArgument(cmd *cobra.Command, args []string) error {
	switch len(args) {
	case 0:
		return usagef("the name of a package is missing").Notef("the form is `batak %s`", cmd.Use)
	case 1:
		return r.parse(args[0])
	}
	return unexpected(cmd, args[1])
}

func isVersion(word string) bool {
	_, err := manifest.ParseRequirement(word)
	return err == nil
}
