package jar

import (
	"archive/zip"
	"bytes"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestEncode(t *testing.T) {
	files := []File{{"A.class", []byte("a")}, {Manifest, []byte("m")}, {"p/q/B.class", []byte("b")}}
	data, err := Encode(files)
	if err != nil {
		t.Fatal(err)
	}
	if again, _ := Encode([]File{files[2], files[0], files[1]}); !bytes.Equal(data, again) {
		t.Error("the jar depends on the order of the files")
	}
	if read, err := Read("x.jar", data); err != nil || !cmp.Equal(read, files) {
		t.Errorf("read back %q, %v", read, err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, f := range archive.File {
		names = append(names, f.Name)
	}
	if diff := cmp.Diff([]string{"META-INF/", Manifest, "A.class", "p/", "p/q/", "p/q/B.class"}, names); diff != "" {
		t.Error(diff)
	}
	if _, err := Encode([]File{files[0], files[0]}); err == nil {
		t.Error("a repeated name was written")
	}
}

func TestReadRefuses(t *testing.T) {
	// Each entry states the given size, and holds its own number.
	archive := func(size uint64, names ...string) []byte {
		var out bytes.Buffer
		w := zip.NewWriter(&out)
		for i, name := range names {
			entry, err := w.CreateRaw(&zip.FileHeader{Name: name, CompressedSize64: 1, UncompressedSize64: size})
			if err == nil {
				_, err = entry.Write([]byte{byte(i)})
			}
			if err != nil {
				t.Fatal(err)
			}
		}
		if err := w.Close(); err != nil {
			t.Fatal(err)
		}
		return out.Bytes()
	}
	many := make([]string, MaxFiles+1)
	for i := range many {
		many[i] = strconv.Itoa(i)
	}
	for _, test := range []struct {
		want string
		data []byte
	}{
		{"is not a jar", nil},
		{"is truncated", archive(1, "a")[:40]},
		{`cannot unpack "a"`, archive(0, "a")},
		{`cannot unpack "a"`, archive(2, "a")},
		{"unpacks to more than", archive(MaxSize/2+1, "a", "b")},
		{"holds 200001 files", archive(1, many...)},
	} {
		if _, err := Read("x.jar", test.data); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %q", err, test.want)
		}
	}
}
