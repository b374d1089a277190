package depgraph

import (
	"fmt"
	"path"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/manifest"
)

// DuplicatesText describes the result of Duplicates.
func DuplicatesText(duplicates []Duplicate) string {
	var b strings.Builder
	for i, d := range duplicates {
		if i > 0 {
			b.WriteString("\n")
		}
		b.WriteString(d.heading() + "\n")
		for _, major := range d.Majors {
			if len(major.Holders) == 0 {
				fmt.Fprintf(&b, "  %s is the project itself\n", major.Release)
				continue
			}
			fmt.Fprintf(&b, "  %s is held by\n", major.Release)
			writeHolders(&b, "    ", major.Holders)
		}
	}
	return b.String()
}

func (d Duplicate) heading() string {
	switch {
	case d.Behind != "":
		return fmt.Sprintf("%s holds classes that %s holds too", d.Name, d.Behind)
	case d.Artifact:
		return fmt.Sprintf("%s has %s in the build", d.Name, counted(len(d.Majors), "release"))
	}
	return fmt.Sprintf("%s has %d majors in the build", d.Name, len(d.Majors))
}

func writeHolders(b *strings.Builder, indent string, holders []Holder) {
	for _, h := range holders {
		fmt.Fprintf(b, "%s%s: %s\n", indent, h.Release, diag.Printable(h.verdict()))
		for _, command := range h.Commands {
			fmt.Fprintf(b, "%s  $ %s\n", indent, command)
		}
		if len(h.Holders) > 0 {
			fmt.Fprintf(b, "%s  %s is held in turn by\n", indent, h.Release)
			writeHolders(b, indent+"    ", h.Holders)
		}
	}
}

func (h Holder) verdict() string {
	if len(h.Needs) > 0 {
		return "needs " + strings.Join(h.Needs, " and ")
	}
	if h.reason != "" {
		return h.reason
	}
	instead := "does without it"
	if len(h.Uses) > 0 {
		instead = "uses " + strings.Join(h.Uses, " and ") + " instead"
	}
	switch h.Remedy {
	case Remove:
		return "the project asks for it; once its code does without it, remove it"
	case Edit:
		if h.Newer != "" {
			return h.Newer + " " + instead + "; change or remove the override in " + manifest.FileName
		}
		return "a path dependency, which asks for it in " + path.Join(h.Path, manifest.FileName)
	case Update:
		return h.Newer + " " + instead
	case Upgrade:
		return h.Newer + ", of a later major, " + instead
	}
	return "no newer release lets it go"
}
