package spelling

import "testing"

func TestSemantic(t *testing.T) {
	for want, spellings := range map[string][]string{
		"1.2.0":               {"1.2", "1.2.0", "v1.2", "1.02", "1.2.GA", "1.2.0.RELEASE", "1.2.0+17", "1.2.0-incubating"},
		"4.1.100":             {"4.1.100.Final", "4.1.100-final", "4.1.100.SP1"},
		"1.8.0":               {"1.8.0.10", "1.8.0_392", "1.8.0c", "1.8.0.v20231009", "1.8.0.202309050840-r"},
		"33.4.0":              {"33.4.0-jre", "33.4-jre", "33.4.0-android", "33.4.0.jre11", "33.4-groovy-4.0"},
		"9.0.0":               {"r09", "9"},
		"20240303.0.0":        {"20240303"},
		"2.0.0-M1":            {"2.0.0-M1", "2.0-M1", "2.0.0.M1", "2.0M1"},
		"2.0.0-b2":            {"2.0b2"},
		"2.0.0-rc.1":          {"2.0.0-rc.1", "2.0.rc.01", "2.0_rc_1"},
		"2.0.0-alpha-1":       {"2.0-alpha-1"},
		"2.0.0-SNAPSHOT":      {"2.0-SNAPSHOT"},
		"2.0.0-jre11-preview": {"2.0.0.jre11-preview"},
		"2.0.0-nightly":       {"2.0.0-nightly"},
		"2.0.0-1":             {"2.0.0-1"},
		"":                    {"", "latest", "1.x", "1.2.X", "1.*", "1..2", "1.", "1.2 ", "1.2\n", "[1,2)", "~1.2", "1/2", `1"`},
	} {
		for _, spelled := range spellings {
			if got, ok := Semantic(spelled); got != want || ok != (want != "") {
				t.Errorf("Semantic(%q) = %q, %v, want %q", spelled, got, ok, want)
			}
		}
	}
}
