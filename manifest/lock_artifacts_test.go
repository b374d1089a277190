package manifest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
)

const someSHA = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"

const artifactLockText = `# Written by batak. Commit this file, and do not edit it.
format = 2

[maven]
requests = "0123"
class-path = [
    "org.demo:text:2.0",
    "org.demo:client:1.0:linux@zip",
    "org.demo:text:1.0",
]

[[root]]
dependencies = [
    "org.demo:text:2.0",
    "org.demo:client:1.0:linux@zip test asked=[1, 2)",
]

[[artifact]]
name = "org.demo:client"
version = "1.0"
classifier = "linux"
extension = "zip"
scope = "test"
role = "shadowed"
behind = "org.demo:text:2.0"
dependencies = [
    "org.demo:text:1.0 asked=",
]

[[artifact]]
name = "org.demo:text"
version = "1.0"
sha256 = "` + someSHA + `"
role = "extra"
forced-by = [
    "org.demo:client:1.0 needs the method shout()",
]
dependencies = [
    "org.demo:client:1.0:linux@zip runtime",
]

[[artifact]]
name = "org.demo:text"
version = "2.0"
dependencies = []

[[warning]]
code = "older"
message = "text is older"
notes = []
`

func parseLockText(t testing.TB, text string) *Lock {
	t.Helper()
	lock, err := ParseLock(diag.NewSource("l", text))
	if err != nil {
		t.Fatal(err)
	}
	return lock
}

func TestLockedArtifactsRoundTrip(t *testing.T) {
	lock := parseLockText(t, artifactLockText)
	if diff := cmp.Diff(artifactLockText, string(lock.Encode())); diff != "" {
		t.Error(diff)
	}
	text, client, extra := lock.Artifacts.Releases[0], lock.Artifacts.Releases[1], lock.Artifacts.Releases[2]
	if want := []LockedEdge{{text, "2.0", "compile"}, {client, "[1, 2)", "test"}}; !slices.Equal(lock.Artifacts.Roots[0].Dependencies, want) {
		t.Errorf("the root has the edges %v", lock.Artifacts.Roots[0].Dependencies)
	}
	if client.Behind != text || client.Dependencies[0] != (LockedEdge{extra, "", "compile"}) || text.Extension != "jar" || extra.Forced[0].By != "org.demo:client:1.0" {
		t.Errorf("read %+v, %+v and %+v", *text, *client, *extra)
	}
	if _, plain := decodePlain(artifactLockText); !plain {
		t.Error("a lock as batak writes it misses the fast decoder")
	}
}

func TestEqualCoversArtifacts(t *testing.T) {
	lock := parseLockText(t, artifactLockText)
	if !lock.Equal(parseLockText(t, strings.ReplaceAll(artifactLockText, "\n    ", " "))) || lock.Equal(&Lock{}) {
		t.Error("equality depends on the layout, or not on the artifacts")
	}
	const first, second = "    \"org.demo:text:2.0\",\n", "    \"org.demo:client:1.0:linux@zip\",\n"
	for old, changed := range map[string]string{
		"0123": "0124", "e3b0": "e3b1", " runtime": "", "[1, 2)": "1", "shout": "yell", "is older": "is old", first + second: second + first,
	} {
		if lock.Equal(parseLockText(t, strings.Replace(artifactLockText, old, changed, 1))) {
			t.Errorf("%q equals %q", old, changed)
		}
	}
}

func TestLockedArtifactErrors(t *testing.T) {
	for _, tt := range [][]string{
		{`name = "org.demo:client"`, `name = "..:client"`, "invalid-artifact-name", "delete it"},
		{`name = "org.demo:client"`, `name = "org.demo:/tmp/x"`, "invalid-artifact-name"},
		{`version = "2.0"`, `version = ".."`, "invalid-version"},
		{`version = "2.0"`, `version = "1.0"`, "locked twice"},
		{`"linux"`, `'..\x'`, "classifier"},
		{`"zip"`, `"jar/../x"`, "extension"},
		{`"e3b0`, `"../0`, "not a SHA-256"},
		{`"extra"`, `"spare"`, "unknown role"},
		{" runtime", " always", "unknown scope"},
		{"[1, 2)", "../1", "invalid-version"},
		{`1.0 asked=`, `1.1 asked=`, "has no entry"},
		{"    \"org.demo:text:1.0\",\n", "", "there 0 times"},
		{`behind = "org.demo:text:2.0"`, `behind = "org.demo:client:1.0:linux@zip"`, "behind itself"},
		{"is older", `\u001B[2J`, "plain text"},
		{`role = "extra"`, `url = "https://example.org"`, "unknown key"},
	} {
		_, err := ParseLock(diag.NewSource("l", strings.Replace(artifactLockText, tt[0], tt[1], 1)))
		wantError(t, err, tt[2:]...)
	}
}

func BenchmarkParseLockOf100Artifacts(b *testing.B) {
	var l LockedArtifacts
	for i := range 100 {
		a := &LockedArtifact{Name: fmt.Sprint("org.example.group:library-", i), Version: "1.2.3", SHA256: someSHA}
		for _, to := range l.Releases[max(0, i-4):] {
			a.Dependencies = append(a.Dependencies, LockedEdge{To: to, Asked: "1.2.0"})
		}
		l.Releases = append(l.Releases, a)
	}
	text := string((&Lock{Artifacts: l}).Encode())
	for b.Loop() {
		parseLockText(b, text)
	}
}
