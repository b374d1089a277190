package cli

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/batak-lang/batak/checker"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/testing/churn"
)

// An engine that checked every file would equal a clean build too. No command tells which files it checked, so this
// asks the checker, through a record that has been stored.
func TestAnEditToABodyChecksOneFile(t *testing.T) {
	tree, err := churn.ReadTree(tangled(t).Kept.Dir)
	must(t, err)
	maps.DeleteFunc(tree, func(path, _ string) bool { return !strings.HasSuffix(path, ".java") })
	var stored []byte
	check := func() []string {
		var sources []*diag.Source
		for _, path := range slices.Sorted(maps.Keys(tree)) {
			sources = append(sources, diag.NewSource(path, tree[path]))
		}
		release := checker.Release{ID: checker.ID{Package: "tangle", Major: 1}}
		result, record, err := checker.New().Recheck(t.Context(), release, sources, checker.ReadRecord(stored))
		if must(t, err); result.Diagnostics.HasErrors() {
			t.Fatal(result.Diagnostics)
		}
		stored = record.Bytes()
		return record.Checked()
	}
	if got := check(); len(got) != len(tree) {
		t.Fatalf("at first checked %v, want all %d files", got, len(tree))
	}
	edits, err := churn.InBodies(tree, 30)
	must(t, err)
	for i, edit := range edits {
		original := tree[edit.Path]
		for _, text := range []string{edit.Apply(original, i), original} {
			tree[edit.Path] = text
			if got := check(); !slices.Equal(got, []string{edit.Path}) {
				t.Fatalf("after an edit to a body in %s, checked %v", edit.Path, got)
			}
		}
	}
}
