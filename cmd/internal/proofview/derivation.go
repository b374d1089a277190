package proofview

import (
	"strings"

	"github.com/batak-lang/batak/calculi"
)

// judgementEnd is the characters kept at each end of a long judgement. The far end holds the type.
const judgementEnd = 70

// Derivation draws a proof with its conclusion first, and the premises of each rule beneath it.
func (s Style) Derivation(d *calculi.Derivation) string {
	var b strings.Builder
	s.writeTree(&b, d, "", "")
	return b.String()
}

func (s Style) writeTree(b *strings.Builder, d *calculi.Derivation, branch, indent string) {
	b.WriteString(branch + s.paint(bold, d.Rule) + "  " + s.shorten(d.Judgement, judgementEnd, judgementEnd) + "\n")
	for i, premise := range d.Premises {
		if i < len(d.Premises)-1 {
			s.writeTree(b, premise, indent+"├── ", indent+"│   ")
		} else {
			s.writeTree(b, premise, indent+"└── ", indent+"    ")
		}
	}
}
