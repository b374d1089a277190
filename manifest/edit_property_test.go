package manifest

import (
	"bytes"
	"flag"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// A speller writes manifests in any of TOML's spellings. A comment ends in the name of the package that it is about.
type speller struct {
	*rapid.T
	comments int
}

func (s *speller) pick(words ...string) string { return rapid.SampledFrom(words).Draw(s.T, "spelling") }

func (s *speller) lineEnd(owner string) string {
	s.comments++
	comment := fmt.Sprintf("#%d é,[\"}=%s;\n", s.comments, owner)
	return s.pick("\n", " \n\n", " "+comment, "\n"+strings.Replace(comment, "="+owner, "=", 1))
}

func (s *speller) line(text, owner string) string {
	return s.pick("", "  ", "\t") + text + s.lineEnd(owner)
}

func (s *speller) list(open string, items []string, closer, owner string) string {
	gap := func() string { return s.pick("", " ", s.lineEnd(owner)+"  ") }
	text := open + gap()
	for i, item := range items {
		if text += item + gap(); i < len(items)-1 || s.pick("", ",") != "" {
			text += "," + gap()
		}
	}
	return text + closer
}

func (s *speller) key(name string) string {
	return s.pick(keyOf(name), `"`+name+`"`, "'"+name+"'", fmt.Sprintf(`"\u%04X%s"`, name[0], name[1:]))
}

func (s *speller) version(major int) string {
	return fmt.Sprintf(s.pick(`"%d.1"`, `'^%d'`, `%d`, `"""%d.2.3"""`), major)
}

func (s *speller) fields(major int) []string {
	fields := []string{s.key("version") + s.pick("=", " = ") + s.version(major), "path = 'a, b'"}
	return rapid.Permutation(fields[:rapid.IntRange(1, 2).Draw(s.T, "fields")]).Draw(s.T, "order")
}

func (s *speller) value(major int, owner string) string {
	if s.pick("plain", "table") == "plain" {
		return s.version(major)
	}
	return s.list("{", s.fields(major), "}", owner)
}

// entry returns one package as pairs of its section or, if headers are allowed, perhaps as tables of its own.
func (s *speller) entry(section, name string, headers bool) (pairs []string, tables string) {
	majors := rapid.SliceOfNDistinct(rapid.IntRange(1, 3), 1, 3, rapid.ID).Draw(s.T, "majors")
	switch form := s.pick("one", "dotted", "list", "[%s]", "[[ %s ]]"); {
	case form == "one":
		pairs = []string{s.key(name) + " = " + s.value(majors[0], name)}
	case form == "dotted":
		for _, f := range s.fields(majors[0]) {
			pairs = append(pairs, s.key(name)+s.pick(".", " . ")+f)
		}
	case form == "list" || !headers:
		var values []string
		for _, major := range majors {
			values = append(values, s.value(major, name))
		}
		pairs = []string{s.key(name) + "=" + s.list("[", values, "]", name)}
	default:
		if form == "[%s]" {
			majors = majors[:1]
		}
		for _, major := range majors {
			tables += s.line(fmt.Sprintf(form, section+"."+s.key(name)), name)
			for _, f := range s.fields(major) {
				tables += s.line(f, name)
			}
		}
	}
	return pairs, tables
}

func (s *speller) manifest(names []string) string {
	top, rest := "format = 1\n"+editHead, "" // two lines, so that every saved form has a line end to go by
	for _, section := range []string{"dependencies", "dev-dependencies"} {
		form := s.pick("header", "inline", "dotted")
		var pairs, owners []string
		var tables string
		for _, name := range rapid.SliceOfNDistinct(rapid.SampledFrom(names), 0, 3, rapid.ID).Draw(s.T, "names") {
			own, more := s.entry(section, name, form != "inline")
			pairs, owners, tables = append(pairs, own...), append(owners, slices.Repeat([]string{name}, len(own))...), tables+more
		}
		switch form {
		case "inline":
			top += s.line(s.key(section)+" = "+s.list("{", pairs, "}", "any"), "")
		case "dotted":
			for i, pair := range pairs {
				top += s.line(s.key(section)+"."+pair, owners[i])
			}
		default:
			rest += s.line("["+s.key(section)+"]", "")
			for i, pair := range pairs {
				rest += s.line(pair, owners[i])
			}
		}
		rest += tables
	}
	return strings.TrimRight(top+rest, "\n") + "\n"
}

// meaning maps each section, package and major to its requirement and path.
func meaning(m *Manifest) map[string]string {
	all := map[string]string{}
	for dev, deps := range map[bool][]Dependency{false: m.Dependencies, true: m.DevDependencies} {
		for _, d := range deps {
			all[fmt.Sprint(dev, d.Name, d.Requirement.Min.Major)] = d.Requirement.String() + d.Path
		}
	}
	return all
}

// otherNames lists the dependencies in their order, but for one package.
func otherNames(m *Manifest, name string) (names []Name) {
	for _, d := range slices.Concat(m.Dependencies, m.DevDependencies) {
		if d.Name != Name(name) {
			names = append(names, d.Name)
		}
	}
	return names
}

func TestEditsChangeOnlyWhatTheyName(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	names, comment := []string{"A", "b-2", "org.c"}, regexp.MustCompile(`#.*=(.*);`)
	rapid.Check(t, func(t *rapid.T) {
		s := &speller{T: t}
		text := s.manifest(names)
		save := savedForms()[s.pick(slices.Sorted(maps.Keys(savedForms()))...)]
		plain, saved := draftOf(t, []byte(text)), draftOf(t, save(text))
		want := meaning(plain.Manifest())
		for range 8 {
			name, major, dev := s.pick(names...), rapid.IntRange(1, 3).Draw(t, "major"), rapid.Bool().Draw(t, "dev")
			key, verb, path := fmt.Sprint(dev, Name(name), major), "add", s.pick("", `..\"é`)
			if want[key] != "" {
				verb = s.pick("set", "remove")
			}
			if want[key] = fmt.Sprintf("%d.7%s", major, path); verb == "remove" {
				delete(want, key)
			}
			edit, before := fmt.Sprintf("%s %s %d.7 %s", verb, name, major, path), plain.Manifest()
			perform(t, plain, edit, dev)
			after := plain.Manifest()
			fail := func(why string) { t.Fatalf("%s: %s\n%s\nbecame\n%s", edit, why, before.Source.Text, after.Source.Text) }

			if !maps.Equal(meaning(after), want) || !slices.Equal(otherNames(before, name), otherNames(after, name)) {
				fail("wrong dependencies")
			}
			for _, c := range comment.FindAllStringSubmatch(before.Source.Text, -1) {
				// A comment may go only with the lines that are removed, or from within their brackets.
				mayGo := verb != "add" && (c[1] == name || c[1] == "any" || c[1] == "" && insideEntry(before, name, c[0]))
				if !mayGo && !strings.Contains(after.Source.Text, c[0]) {
					fail("lost " + c[0])
				}
			}
			if perform(t, saved, edit, dev); !bytes.Equal(saved.Bytes(), save(after.Source.Text)) {
				fail(fmt.Sprintf("saved as %q", saved.Bytes()))
			}
		}
	})
}

func insideEntry(m *Manifest, name, comment string) bool {
	at := int32(strings.Index(m.Source.Text, comment))
	for _, section := range layoutOf(m.Source.Text).root.fields {
		if p := section.fields[name]; p != nil && p.value.Start < at && at < p.value.End {
			return true
		}
	}
	return false
}
