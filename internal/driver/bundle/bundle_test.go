package bundle

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/batak-lang/batak/manifest"
)

func sample(t testing.TB) (*Bundle, []byte) {
	b := &Bundle{Main: "Main", Releases: []Release{
		{ID: manifest.ID{Name: "Base", Version: manifest.Version{Major: 2}}, Language: manifest.Batak, Files: []File{{"src/a/P.java", []byte("class P {}\n")}}},
		{ID: manifest.ID{Name: "App"}, Language: manifest.Batak, Dependencies: []int{0}, Files: []File{{"src/A.batak", []byte{}}, {"src/é.batak", []byte("x")}}},
	}}
	b.Services = manifest.Services{Import: []string{"http://127.0.0.1:7001"}, Dynamic: "found.txt"}
	data, err := b.encodeWhole("x.bundle")
	if err != nil {
		t.Fatal(err)
	}
	return b, data
}

// sealed makes a bundle whose index, whatever it says, has the right checksum.
func sealed(index, content string) []byte {
	return fmt.Appendf(nil, "batak-bundle 1\n%s\n%s\n%s", checksum([]byte(index)), index, content)
}

func TestRoundTrip(t *testing.T) {
	want, data := sample(t)
	got, err := Decode("x.bundle", data)
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Fatal(err, diff)
	}
}

func TestEveryByteCounts(t *testing.T) {
	_, data := sample(t)
	for i := range data {
		flipped := slices.Clone(data)
		flipped[i] ^= 1
		for _, bad := range [][]byte{flipped, data[:i], slices.Insert(slices.Clone(data), i+1, '0')} {
			if _, err := Decode("x.bundle", bad); err == nil {
				t.Fatalf("accepted a change at byte %d:\n%s", i, bad)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	const head = `{"name":"A","version":"1.0.0","language":"batak"`
	release := func(rest string) []byte { return sealed(`{"releases":[`+head+rest+`}]}`, "") }
	file := func(path string, size int) []byte {
		return release(fmt.Sprintf(`,"files":[{"path":%q,"size":%d}]`, path, size))
	}
	var large []string
	for i := range 17 {
		large = append(large, fmt.Sprintf(`{"path":"src/%02d","size":%d}`, i, 16<<20))
	}
	_, good := sample(t)
	for _, c := range []struct {
		data []byte
		want string
	}{
		{[]byte("batak-bundle 2\n"), "is in format 2"},
		{bytes.ReplaceAll(good, []byte("\n"), []byte("\r\n")), "CRLF"},
		{sealed(`{}`, ""), "no release"},
		{sealed(`{"services":{"export":["x"]},"releases":[`+head+`}]}`, ""), "not the URL"},
		{sealed(`{"releases":[{"name":"../a","version":"1.0.0"}]}`, ""), "not the name"},
		{release(`},` + head), "major 1 of A twice"},
		{release(strings.Repeat(`},{"name":"A"`, maxReleases)), "limit is 50000"},
		{release(`,"dependencies":[0]`), "does not come before"},
		{release(`,"dependencies":[-1]`), "does not come before"},
		{release(`,"files":[{"path":"src/a"},{"path":"src/a"}]`), "twice"},
		{release(`,"files":[{}` + strings.Repeat(",{}", maxFiles) + `]`), "limit is 50000"},
		{release(`,"files":[` + strings.Join(large, ",") + `]`), "limit of 256 MiB"},
		{file("src/../../a", 0), "plain path"},
		{file("/src/a", 0), "plain path"},
		{file(`src/..\a`, 0), "plain path"},
		{file("src/c:a", 0), "plain path"},
		{file("src/a", -1), "limit is 16 MiB"},
		{file("src/a", 16<<20+1), "limit is 16 MiB"},
	} {
		if _, err := Decode("x.bundle", c.data); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.200s: got %v, want %q", c.data, err, c.want)
		}
	}
}

// FuzzDecode tries its input both as it is and as an index with the right checksum, which chance would never find.
func FuzzDecode(f *testing.F) {
	_, data := sample(f)
	lines := strings.SplitN(string(data), "\n", 4)
	f.Add(lines[2], lines[3])
	f.Add("", string(data))
	f.Fuzz(func(t *testing.T, index, content string) {
		for _, data := range [][]byte{sealed(index, content), []byte(content)} {
			b, err := Decode("x.bundle", data)
			if err != nil {
				continue
			}
			first, err := b.encodeWhole("x.bundle")
			if err != nil {
				t.Fatalf("read a bundle that cannot be written: %v", err)
			}
			if b, err = Decode("x.bundle", first); err != nil {
				t.Fatalf("wrote a bundle that cannot be read: %v", err)
			}
			if second, _ := b.encodeWhole("x.bundle"); !bytes.Equal(first, second) {
				t.Fatalf("%s\nbecame\n%s", first, second)
			}
		}
	})
}

func (b *Bundle) encodeWhole(name string) ([]byte, error) {
	parts, err := b.Encode(name)
	return bytes.Join(parts, nil), err
}
