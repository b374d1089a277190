package stdlib

import (
	"flag"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var update = flag.Bool("update", false, "rewrite the class list of docs/reference/library.md")

func TestManualListsEveryPublicClass(t *testing.T) {
	const page, heading = "../../../docs/reference/library.md", "\n## Classes\n"
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	prose, listed, found := strings.Cut(strings.ReplaceAll(string(text), "\r\n", "\n"), heading)
	if !found {
		t.Fatalf("%s lacks the heading %q", page, heading)
	}
	if *update {
		if err := os.WriteFile(page, []byte(prose+heading+classTable()), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if diff := cmp.Diff(strings.Fields(classTable()), strings.Fields(listed)); diff != "" {
		t.Errorf("the class list is stale; run go test ./internal/java/stdlib -run Manual -update (-sources +page):\n%s", diff)
	}
}

func classTable() string {
	public := regexp.MustCompile(`(?m)^public `)
	table := "\n| Java package | classes |\n|---|---|\n"
	for _, namespace := range Namespaces() {
		var names []string
		for _, name := range List(namespace) {
			if src, _ := Read(namespace, name); public.MatchString(src.Text) {
				names = append(names, name)
			}
		}
		table += "| `" + namespace + "` | " + strings.Join(names, ", ") + " |\n"
	}
	return table
}
