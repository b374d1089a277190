package pom

import (
	"strings"
	"testing"
)

func TestEncodingsAndEntities(t *testing.T) {
	body := func(text string) string { return `<project xmlns="urn:pom">` + tag("description", text) + "</project>" }
	declared := func(name, text string) string {
		return "<?xml version='1.0'\n encoding = '" + name + "'?>" + body(text)
	}
	wide := strings.Join(strings.Split(declared("UTF-16", "ab"), ""), "\x00")
	for file, want := range map[string]string{
		declared("ISO-8859-1", "S\xf8ren"):                "Søren",
		declared("Cp1252", "\x80"):                        "€",
		declared("UTF-8", "S\xf8ren"):                     "S\ufffdren",
		declared("GBK", "a\xff"):                          "a\ufffd",
		"\xef\xbb\xbf" + declared("UTF-8", "ø"):           "ø",
		"\xff\xfe" + wide + "\x00":                        "ab",
		"\x00" + wide:                                     "ab",
		`<?xml version="1.1"?>` + body("a\x0cb"):          "a b",
		body("&oslash;&#248;&lt;<![CDATA[&x;]]>"):         "øø<&x;",
		`<!DOCTYPE project SYSTEM "pom.dtd">` + body("a"): "a",
		body("a<!-- note -->b") + "junk<":                 "ab",
	} {
		if p, err := (shelf{"a:1": "file:" + file}).read(t); err != nil || p.Description != want {
			t.Errorf("%q: got %v, %v; want %q", file, p, err, want)
		}
	}
}

func TestBulkIsSteppedOver(t *testing.T) {
	for _, bulk := range []string{
		"<build/>", "<build></build>", "<build><a><build>it's</build><b/></a></build>",
		"<build><!-- </build> --><![CDATA[</build>]]><?note </build>?></build>", `<build><a b="/>" c='">'></a ></build>`,
	} {
		p := shelf{"a:1": bulk + needs("x:1") + tag("profiles", profile(tags("jdk=17"), bulk, needs("y:1")))}.mustRead(t)
		if got := show(p.Dependencies); got != "x:1, y:1" {
			t.Errorf("after %s come %s", bulk, got)
		}
	}
	for text, want := range map[string]string{"<build>\n\n</build>&no;": "line 3 ", "<build><a></build>": "not well-formed"} {
		if _, err := (shelf{"a:1": text}).read(t); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}
