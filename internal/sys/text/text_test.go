package text

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	for _, tt := range []struct{ name, data, want, err string }{
		{name: "empty"},
		{name: "plain", data: "é\tb", want: "é\tb"},
		{name: "mark and line ends", data: "\xEF\xBB\xBFa\r\nb\rc\n", want: "a\nb\nc\n"},
		{name: "UTF-16LE", data: "\xFF\xFEa\x00\r\x00\n\x00\x3D\xD8\x00\xDE", want: "a\n😀"},
		{name: "UTF-16BE", data: "\xFE\xFF\x00a\x00\xE9", want: "aé"},
		{name: "UTF-16 without a mark", data: "a\x00\xE9\x00", want: "aé"},
		{name: "code page", data: "a\r\né caf\xE9 x", err: "f:2:6: byte 0xE9 is not valid UTF-8"},
		{name: "cut UTF-16", data: "\xFF\xFEa\x00b", err: "f:1:2: the file is in UTF-16"},
		{name: "lone surrogate", data: "\xFF\xFE\x3D\xD8a\x00", err: "f:1:1: the file is in UTF-16"},
		{name: "UTF-32", data: "\xFF\xFE\x00\x00a\x00\x00\x00", err: "f:1:1: the file is in UTF-32"},
		{name: "UTF-32 without a mark", data: "a\x00\x00\x00", err: "f:1:2: found a zero byte"},
	} {
		t.Run(tt.name, func(t *testing.T) {
			src, err := Decode("f", []byte(tt.data))
			if tt.err != "" {
				if err == nil || !strings.HasPrefix(err.Error(), tt.err) {
					t.Fatalf("got error %v, want %s", err, tt.err)
				}
			} else if err != nil || src.Text != tt.want {
				t.Fatalf("got %v, %v; want %q", src, err, tt.want)
			}
		})
	}
}

func TestRead(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "é f")
	if _, err := Read(path, "f", MaxManifest); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("missing file: %v", err)
	}
	if _, err := Read(dir, "f", MaxManifest); !errors.Is(err, errNotRegular) {
		t.Errorf("folder: %v", err)
	}
	if err := os.WriteFile(path, []byte(strings.Repeat("x", MaxManifest+1)), 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := Read(path, "f", MaxManifest+1); err != nil {
		t.Errorf("at the limit: %v", err)
	}
	if _, err := Read(path, "f", MaxManifest); err == nil || !strings.Contains(err.Error(), "the limit is 1 MiB") {
		t.Errorf("past the limit: %v", err)
	}
}

func FuzzDecodeIsIdempotent(f *testing.F) {
	for _, seed := range []string{"a\r\r\n", "\xEF\xBB\xBF\xEF\xBB\xBFa", "\xFF\xFEa\x00", "\xEF\xBB\xBFa\x00b\x00"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		once, err := Decode("f", data)
		if err != nil {
			return
		}
		if twice, err := Decode("f", []byte(once.Text)); err != nil || twice.Text != once.Text {
			t.Fatalf("%q became %v, %v", once.Text, twice, err)
		}
	})
}
