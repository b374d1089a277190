package cli

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// A dependencyArgument is a package or a Maven artifact, as commands take them.
type dependencyArgument struct {
	releaseArgument
	artifact *artifact.Coordinates // nil for a package; the version may be empty
}

// parseDependencies reads several. A package may be called 2048, but 1.2 after another is a version gone astray.
func parseDependencies(args []string) ([]dependencyArgument, error) {
	all := make([]dependencyArgument, len(args))
	for i, argument := range args {
		if i > 0 && strings.Contains(argument, ".") && isVersion(argument) {
			previous, _, _ := strings.Cut(args[i-1], "@")
			return nil, usagef("expected a package, found the version %s", argument).Helpf("write %s@%s", previous, argument)
		}
		if err := all[i].parse(argument); err != nil {
			return nil, err
		}
	}
	return all, nil
}

func (d *dependencyArgument) parse(argument string) error {
	name, version, versioned := strings.Cut(argument, "@")
	parts := strings.Split(name, ":")
	if len(parts) == 1 || len(parts) == 2 && isVersion(parts[1]) { // Base:1.2 is a package's version, misspelt
		return d.releaseArgument.parse(argument)
	}
	if len(parts) > 4 || versioned && len(parts) > 2 {
		return usagef("expected GROUP:ARTIFACT[:VERSION[:CLASSIFIER]], found %q", argument)
	}
	if versioned {
		parts = append(parts, version)
	}
	want := artifact.Dependency{Key: artifact.Name{Group: parts[0], ID: parts[1]}.Jar()}
	if len(parts) > 3 {
		want.Classifier = parts[3]
	}
	err := want.Key.Validate()
	if len(parts) > 2 && !strings.EqualFold(parts[2], "latest") {
		want.Version = artifact.Version(parts[2])
		err = want.Validate()
	}
	if err != nil {
		return usagef("%q is not an artifact: %v", argument, err).Helpf("write GROUP:ARTIFACT, or GROUP:ARTIFACT:VERSION")
	}
	c := want.Coordinates()
	d.artifact = &c
	return nil
}
