package suggest

import (
	"strings"
	"testing"
)

func TestNearest(t *testing.T) {
	for _, tt := range []struct{ name, candidates, want string }{
		{"base", "Case Base", "Base"},
		{"lenght", "width length", "length"},
		{"nmae", "main name", "name"},
		{"dependancies", "dev-dependencies dependencies", "dependencies"},
		{"printn", "printf print println", "print"},
		{"printn", "println print printf", "print"},
		{"Edcation", "Health Education", "Education"},
		{"größe", "grösse größer", "größer"},
		{"x", "y z", ""},
		{"x", "y X", "X"},
		{"same", "same", ""},
		{"Health", "Base Wealthy1", ""},
		{"", "a", ""},
	} {
		got, ok := Nearest(tt.name, strings.Fields(tt.candidates))
		if got != tt.want || ok != (tt.want != "") {
			t.Errorf("Nearest(%q, %q) = %q, %v; want %q", tt.name, tt.candidates, got, ok, tt.want)
		}
	}
}
