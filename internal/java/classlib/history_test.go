package classlib

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/testing/testenv"
)

func TestOlderLibraries(t *testing.T) {
	jdk, err := OpenJDK(testenv.JavaHome(t))
	if err != nil {
		t.Fatal(err)
	}
	history := jdk.History()
	for version := 8; version <= history.Newest; version++ {
		library, err := history.At(version)
		if err != nil {
			t.Fatal(err)
		}
		has := slices.ContainsFunc(library.Offers("java/lang/String"), func(o Offer) bool { return o.Member == "isBlank" })
		if has != (version >= 11) || library.Exports("sun/misc") != (version >= 9) || library.Exports("jdk/internal/misc") {
			t.Errorf("Java %d has the wrong library", version)
		}
	}
}

func TestUselessSymbolFiles(t *testing.T) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	if _, err := w.Create("9A/java.base/java/lang/Object.sig"); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	good := archive.String()
	for _, c := range []struct{ content, want string }{
		{good, "does not describe Java 8"},
		{"no archive", "damaged"},
		{good[:len(good)-1], "damaged"},
		{good[10:], "damaged"},
		{strings.Replace(good, zipRecordMark, "junk", 1), "damaged"},
	} {
		history := newJDK("", nil).History()
		history.symbols = func() (*symbolFile, error) {
			s := &symbolFile{file: bytes.NewReader([]byte(c.content))}
			return s, s.readDirectory(int64(len(c.content)))
		}
		if _, err := history.At(8); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gave %v, want %q", c.content, err, c.want)
		}
	}
}
