package manifest

import (
	"strings"

	"github.com/batak-lang/batak/internal/java/artifact"
)

// The parts of an artifact's coordinates are plain strings in this package's types. The rules for them are those that
// hold for a POM's, and these functions only word the errors.

func parseArtifactName(s string) (string, error) {
	if _, err := artifact.ParseName(s); err != nil {
		return "", problem(codeArtifact, "%q is not a valid artifact: %v", s, err).Helpf(`write GROUP:ARTIFACT, as in "org.example:text"`)
	}
	return s, nil
}

func parseExclusion(s string) (string, error) {
	if _, err := artifact.ParseExclusion(s); err != nil {
		return "", problem(codeArtifact, "%v", err).Helpf(`an exclusion has no version, and either part may be *, as in "org.example:*"`)
	}
	return s, nil
}

func parseClassifier(s string) (string, error) { return s, checkFile(s, artifact.Jar) }

func parseExtension(s string) (string, error) { return s, checkFile("", s) }

func checkFile(classifier, extension string) error {
	key := artifact.Key{Name: artifact.Name{Group: "g", ID: "a"}, Classifier: classifier, Extension: extension}
	if err := key.Validate(); err != nil {
		return problem(codeValue, "%v", err)
	}
	return nil
}

// parseArtifactVersion reads one version. It refuses the ways in which other tools ask for whatever is newest, which
// would otherwise be looked for as folders.
func parseArtifactVersion(s string) (string, error) {
	version := artifact.Version(s)
	switch {
	case version.IsRange():
		return "", problem(codeVersion, "expected one version, found the range %s", s).Helpf(`write one such as "1.0"`)
	case s == "":
		return "", problem(codeVersion, "the version is empty").Helpf(`write one such as "1.0"`)
	case strings.ContainsAny(s[:1], "^~=<>") || strings.ContainsAny(s[len(s)-1:], "*+") || strings.EqualFold(s, "latest") || s == "RELEASE":
		return "", problem(codeVersion, "expected a Maven version, found %q", s).
			Helpf("write the version as its publisher does; `batak add GROUP:ARTIFACT` finds the newest")
	}
	return parseFolderVersion(s)
}

// parseAskedVersion reads a version or a range.
func parseAskedVersion(s string) (string, error) {
	if !artifact.Version(s).IsRange() {
		return parseArtifactVersion(s)
	}
	return parseAnyVersion(s)
}

// parseAnyVersion reads all that a POM may ask for.
func parseAnyVersion(s string) (string, error) {
	if !artifact.Version(s).IsRange() {
		return parseFolderVersion(s)
	}
	if _, err := artifact.ParseRange(s); err != nil {
		return "", problem(codeVersion, "%v", err)
	}
	return s, nil
}

// parseFolderVersion reads all that a repository may hold.
func parseFolderVersion(s string) (string, error) {
	if err := artifact.Version(s).Validate(); err != nil {
		return "", problem(codeVersion, "%v", err)
	}
	return s, nil
}

func (a Artifact) major() int { return artifact.Version(a.Version).AskedMajor() }
