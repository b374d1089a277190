// Package spelling reads a version as Java libraries spell it, and says which semantic version it stands for.
//
// The mapping happens once, where a user's word enters. Manifests, locks and registries hold semantic versions only,
// so they mean the same to every batak. It is not one to one: a fourth number and a flavour have no place to go.
package spelling

import (
	"regexp"
	"strings"

	"golang.org/x/mod/semver"
)

var (
	// Up to three numbers after an optional "v" or "r", then the qualifier, then build metadata.
	shape = regexp.MustCompile(`^[vVrR]?(\d+)(?:\.(\d+))?(?:\.(\d+))?((?:[._-]?[A-Za-z0-9]+)*)(?:\+[A-Za-z0-9.-]+)?$`)
	// A word that marks what comes before a release. As in Maven, a lone letter counts only before a number.
	early = regexp.MustCompile(`(?i)(^|[^a-z])((alpha|beta|milestone|rc|cr|snapshot|preview|pre|ea|dev)($|[^a-z])|[abm]\d)`)
	// A word that marks a finished release, or one of its flavours.
	finished = regexp.MustCompile(`(?i)(^|[^a-z])(final|ga|release|sp|jre|jdk|java|android|jakarta|groovy|incubating|native)($|[^a-z])`)
	// "1.x" names many releases, not one.
	wildcard = regexp.MustCompile(`(?i)^\.x($|\.)`)
)

// Semantic returns the semantic version that spelled stands for, or false if it is no version.
func Semantic(spelled string) (string, bool) {
	parts := shape.FindStringSubmatch(spelled)
	if parts == nil || wildcard.MatchString(parts[4]) {
		return "", false
	}
	version, qualifier := number(parts[1])+"."+number(parts[2])+"."+number(parts[3]), parts[4]
	// Where the spelling is a semantic version already, a label that is not known keeps the meaning that it has there.
	if early.MatchString(qualifier) || qualifier != "" && semver.IsValid("v"+spelled) && !finished.MatchString(qualifier) {
		version += "-" + label(qualifier)
	}
	return version, true
}

// number spells digits with no leading zero; none at all are 0.
func number(digits string) string {
	if digits = strings.TrimLeft(digits, "0"); digits == "" {
		return "0"
	}
	return digits
}

// label makes a pre-release label of a qualifier.
func label(qualifier string) string {
	fields := strings.Split(strings.ReplaceAll(strings.TrimLeft(qualifier, "._-"), "_", "."), ".")
	for i, field := range fields {
		if strings.Trim(field, "0123456789") == "" {
			fields[i] = number(field)
		}
	}
	return strings.Join(fields, ".")
}
