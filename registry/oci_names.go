package registry

import (
	"context"
	"encoding/hex"
	"strconv"
	"strings"

	oras "oras.land/oras-go/v2/registry"
	"oras.land/oras-go/v2/registry/remote"

	"github.com/batak-lang/batak/manifest"
)

const (
	escapedName   = "x__" // starts the repository of a package whose name would not be a legal one
	maxRepository = 255
	yankSuffix    = "_yank" // follows the version in a yank mark, and is followed by the mark's number
)

// parseLocation never repeats the location in an error, as a mistaken one may hold a password.
func parseLocation(location string) (server *remote.Registry, prefix string, err error) {
	scheme, rest, _ := strings.Cut(location, "://")
	host, prefix, _ := strings.Cut(strings.TrimRight(rest, "/"), "/")
	const form = "write oci://HOST/PREFIX, or oci+http://HOST:PORT/PREFIX for plain HTTP"
	switch {
	case scheme != "oci" && scheme != "oci+http":
		return nil, "", problem(codeLocation, "a registry is a folder or an OCI location, and this is neither").Helpf(form)
	case strings.Contains(rest, "@"):
		return nil, "", problem(codeLocation, "a registry's location cannot hold a user or a password").Helpf("store them with `docker login`")
	case prefix != "" && (oras.Reference{Repository: prefix}).ValidateRepository() != nil:
		return nil, "", problem(codeLocation, "the prefix of a registry's location is lower-case letters and digits, with . _ - or / between them").Helpf(form)
	}
	if server, err = remote.NewRegistry(host); err != nil || host == "" {
		return nil, "", problem(codeLocation, "a registry's location needs a valid host").Helpf(form)
	}
	server.PlainHTTP = scheme == "oci+http"
	if prefix != "" {
		prefix += "/"
	}
	return server, prefix, nil
}

func (o *OCI) repository(ctx context.Context, name manifest.Name) (oras.Repository, error) {
	if _, err := manifest.ParseName(string(name)); err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	path := o.prefix + repositoryName(name)
	if len(path) > maxRepository {
		return nil, problem(codeLocation, "the name %s is too long for the registry %s: with the prefix, a repository has at most %d characters", name, o.location, maxRepository)
	}
	return o.server.Repository(ctx, path)
}

// repositoryName keeps a name whose separators stand singly between letters and digits, and spells any other in
// hexadecimal. The first kind never holds two underscores, so the two cannot meet.
func repositoryName(name manifest.Name) string {
	key := name.Key()
	parts := strings.FieldsFunc(key, func(r rune) bool { return r == '.' || r == '_' || r == '-' })
	if len(strings.Join(parts, ".")) == len(key) {
		return key
	}
	return escapedName + hex.EncodeToString([]byte(key))
}

// packageIn returns the package that a repository of the server would hold.
func (o *OCI) packageIn(repository string) (manifest.Name, bool) {
	rest, ok := strings.CutPrefix(repository, o.prefix)
	spelling := rest
	if digits, escaped := strings.CutPrefix(rest, escapedName); escaped {
		decoded, _ := hex.DecodeString(digits) // a wrong one fails the comparison below
		spelling = string(decoded)
	}
	name, err := manifest.ParseName(spelling)
	return name, ok && err == nil && repositoryName(name) == rest
}

// tagOf returns the tag of a version. Every valid version is a legal tag.
func tagOf(id manifest.ID) (string, error) {
	tag, err := versionOf(id)
	if err != nil {
		return "", err
	}
	if (oras.Reference{Reference: tag}).ValidateReferenceAsTag() != nil {
		return "", problem(codeMissing, "%q is not a version of %s", tag, id.Name)
	}
	return tag, nil
}

// yankMark returns the tag that records the nth change to a version's state: an odd one yanks it, an even one
// restores it. Many servers refuse to delete a tag, and this way one listing tells the state of every version.
func yankMark(tag string, n int) string { return tag + yankSuffix + strconv.Itoa(n) }

// reasonTag returns the tag that says why the nth change was made.
func reasonTag(tag string, n int) string { return tag + "_why" + strconv.Itoa(n) }

// yankMarks returns the number of the last mark for each version that has any.
func yankMarks(tags []string) map[string]int {
	marks := map[string]int{}
	for _, tag := range tags {
		version, number, _ := strings.Cut(tag, yankSuffix)
		if n, err := strconv.Atoi(number); err == nil {
			marks[version] = max(marks[version], n)
		}
	}
	return marks
}
