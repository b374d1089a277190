package manifest

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/BurntSushi/toml"
)

func TestPlainDecodingAgreesWithTheLibrary(t *testing.T) {
	lines := []string{
		"", "[a]", "[b]", "[1]", `a = "1"`, `b = ""`, `c-1_ = "x = 'y' # [z]"`, `1 = "a"`, `d = " "`,
		"[]", "[[a]]", "[a.b]", "[a]]", `a.b = "1"`, ` = "1"`, `a = "`, `a = """`, `a = "\n"`, `a = "x" # "y"`, "a = \"\x7f\"", "a = 1",
		"[[a]]", "[[b]]", "[[a]", "[[]]", "# c", "#\x00", "b = 01", "b = []", "a = [", "]", `    "x",`, `    "",`, `    ",`,
		"b = [\n]", "a = [\n    \"x\",\n    \"y\",\n]",
	}
	random, accepted := rand.New(rand.NewPCG(1, 0)), 0
	for range 20_000 {
		text := ""
		for range random.IntN(6) {
			text += "\n" + lines[random.IntN(len(lines))]
		}
		got, ok := decodePlain(text)
		if !ok {
			continue
		}
		accepted++
		want := map[string]any{}
		if _, err := toml.Decode(text, &want); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("%q gives %v, but the library gives %v, %v", text, got, want, err)
		}
	}
	if accepted < 1000 {
		t.Errorf("only %d texts were plain", accepted)
	}
}
