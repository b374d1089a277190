package manifest

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/diag"
)

const someSum = "h1:47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU="

const lockText = `# Written by batak. Commit this file, and do not edit it.
format = 1

[[package]]
name = "app-util"
version = "0.1.0"
dependencies = [
    "Base 2.0.0",
    "Base 10.0.0",
]

[[package]]
name = "Base"
version = "2.0.0"
checksum = "` + someSum + `"
dependencies = []

[[package]]
name = "Base"
version = "10.0.0"
checksum = "` + someSum + `"
dependencies = []
`

func TestLockRoundTrip(t *testing.T) {
	base2, base10 := ID{"Base", Version{Major: 2}}, ID{"Base", Version{Major: 10}}
	lock := &Lock{Packages: []Locked{
		{ID: base10, Checksum: someSum},
		{ID: base2, Checksum: someSum},
		{ID: ID{"app-util", Version{Minor: 1}}, Dependencies: []ID{base10, base2}},
	}}
	if diff := cmp.Diff(lockText, string(lock.Encode())); diff != "" {
		t.Error(diff)
	}
	dir := t.TempDir()
	if absent, err := LoadLock(dir); absent != nil || err != nil || absent.Equal(&Lock{}) {
		t.Errorf("an absent lock reads as %v, %v", absent, err)
	}
	if err := lock.Save(dir); err != nil {
		t.Fatal(err)
	}
	read, err := LoadLock(dir)
	if err != nil || !read.Equal(lock) || read.Equal(&Lock{}) {
		t.Fatalf("read back %v, %v", read, err)
	}
	if line := read.Source.Line(read.Packages[2].ChecksumSpan.Start); line != 21 {
		t.Errorf("the last checksum is placed on line %d", line)
	}
}

func TestLockErrors(t *testing.T) {
	for _, tt := range [][]string{
		{"format = 1", "format = 3", "newer-format", "newer batak"},
		{"format = 1", "", "missing-key", "delete it"},
		{"format = 1", "format = 1\n<<<<<<< HEAD\n=======\n>>>>>>> other", "merge-conflict l:3:1", "take either side", "batak lock"},
		{`version = "10.0.0"`, `version = "2.1.0"`, "l:20:11", "locked twice"},
		{`"h1:`, `"h1:x`, "l:15:12", "not a checksum"},
		{`"Base 2.0.0"`, `"Base"`, "invalid-version l:8:5"},
		{`"app-util"`, `"../x"`, "invalid-package-name l:5:8"},
	} {
		_, err := ParseLock(diag.NewSource("l", strings.Replace(lockText, tt[0], tt[1], 1)))
		wantError(t, err, tt[2:]...)
	}
}

func FuzzParseLock(f *testing.F) {
	f.Add(lockText)
	f.Add(artifactLockText)
	f.Fuzz(func(t *testing.T, text string) {
		lock, err := ParseLock(diag.NewSource("l", text))
		if checkSpans(t, text, err); err != nil {
			return
		}
		if again, err := ParseLock(diag.NewSource("l", string(lock.Encode()))); err != nil || !again.Equal(lock) {
			t.Fatalf("%s does not read back: %v", lock.Encode(), err)
		}
		for _, a := range lock.Artifacts.Releases {
			checkStaysInside(t, a.Name, a.Version, a.Classifier, a.Extension)
		}
	})
}
