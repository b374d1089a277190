package floors

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// floors lists the rooms of the module from the ground up. A room is a folder with all that is below it.
// A package imports its own room and lower floors, never a room beside its own.
var floors = [][]string{
	{"diag"},
	{"internal/sys"},
	{"internal/java"},
	{"syntax", "manifest"},
	{"checker", "calculi", "resolver", "registry", "internal/maven"},
	{"internal/backend"},
	{"internal/driver/fault", "internal/driver/bundle"},
	{"internal/driver/source"},
	{"internal/driver/config"},
	{"internal/driver/lang"},
	{"internal/driver/target"},
	{"internal/driver/artifacts"},
	{"internal/driver/project"},
	{"internal/driver/build"},
	{driverTop},
	{"."}, // the root package alone
	{"cmd"},
	{"internal/testing"}, // so only tests and tools import it
	{"tools"},
}

// driverTop is one room of several folders, which import one another as Go allows.
const driverTop = "internal/driver/edit internal/driver/scaffold internal/driver/publish internal/driver/browse " +
	"internal/driver/calculus internal/driver/conflicts"

type place struct {
	floor int
	room  string
}

// placeOf finds the room of the package in a folder.
func placeOf(pkg string) (place, bool) {
	holds := func(folder string) bool { return pkg == folder || strings.HasPrefix(pkg, folder+"/") }
	for floor, rooms := range floors {
		for _, room := range rooms {
			if slices.ContainsFunc(strings.Fields(room), holds) {
				return place{floor, room}, true
			}
		}
	}
	return place{}, false
}

// objection says why one package may not import another, or is empty if it may.
func objection(importer, imported string) string {
	from, placedFrom := placeOf(importer)
	to, placedTo := placeOf(imported)
	switch {
	case !placedFrom || !placedTo:
		return "one of them is on no floor"
	case to.floor > from.floor:
		return fmt.Sprintf("that is on a higher floor; move what both need to the floor of %s, or below", importer)
	case to.floor == from.floor && to.room != from.room:
		return "they are side by side; move what both need to a lower floor"
	}
	return ""
}

func TestEveryPackageIsOnAFloor(t *testing.T) {
	reported := map[string]bool{}
	for _, file := range productFiles(t) {
		if _, ok := placeOf(file.pkg()); !ok && !reported[file.pkg()] {
			reported[file.pkg()] = true
			t.Errorf("%s is on no floor; move it to one, or list it in floors", file.pkg())
		}
	}
}

func TestImportsGoDown(t *testing.T) {
	for _, file := range productFiles(t) {
		for _, imported := range file.ownImports() {
			if why := objection(file.pkg(), imported); why != "" {
				t.Errorf("%s imports %s: %s", file.name, imported, why)
			}
		}
	}
}

func TestObjections(t *testing.T) {
	for _, c := range []struct {
		importer, imported string
		allowed            bool
	}{
		{"checker/internal/body", "syntax", true},
		{"checker", "checker/internal/body", true},
		{"internal/driver/edit", "internal/driver/browse", true},
		{"cmd/internal/cli", ".", true},
		{"tools/bench", "internal/testing/testenv", true},
		{"syntax", "checker", false},
		{"resolver", "registry", false},
		{"internal/driver/project", "internal/driver/build", false},
		{"internal/driver/publish", ".", false},
		{".", "cmd/internal/cli", false},
		{"cmd/internal/cli", "internal/testing/testenv", false},
		{"cmd/internal/cli", "internal/driver/unlisted", false},
		{"diagram", "diag", false},
	} {
		if why := objection(c.importer, c.imported); (why == "") != c.allowed {
			t.Errorf("%s imports %s: objection %q, want allowed = %v", c.importer, c.imported, why, c.allowed)
		}
	}
}
