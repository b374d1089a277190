package manifest

import (
	"fmt"
	"strings"
)

const listMajors = `several majors go in a list, as in ["1.0", "2.1"]`

// adviceOnKey says what to do about an unknown key that is out of place, or has a meaning in Cargo. It may be empty.
func adviceOnKey(table, entry value) string {
	switch entry.name {
	case "patch", "replace":
		return `name the release or the folder under [overrides], as in Util = { path = "../util" }`
	case "licence", "license-file":
		return `name the licence under [package], as in license = "MIT"`
	case "workspace":
		return `name each folder under [dependencies], as in Util = { path = "../util" }; it then stands for that major throughout the build`
	case "git":
		return `clone the repository, and write { path = "../folder" }; or publish it to the registry`
	case "package":
		return "a dependency goes by its own name; " + listMajors
	case "registry":
		return `name it in a table [registry], as location = "../registry"; several go in a list`
	case "authors", "license", "readme", "repository", "publish", "single-major":
		return "put it below the line [package]"
	case "edition", "keywords", "features":
		return "remove it, or keep it as a comment"
	}
	if text, ok := entry.data.(string); ok && (table.name == "package" || table.name == "registry" || table.name == "") {
		if _, err := ParseRequirement(text); err == nil {
			return "if this is a dependency, put it below a line [dependencies]"
		}
	}
	return ""
}

// adviceOnRequirement recognises a path, or several majors, in what was meant as one requirement. It may be empty.
func adviceOnRequirement(text string) string {
	if strings.ContainsAny(text, `/\`) && !strings.Contains(text, ":") {
		return fmt.Sprintf("for the package in a folder, write { path = %q }", text)
	}
	var list []string
	last := -1
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",| ", r) }) {
		want, err := ParseRequirement(word)
		if err != nil || want.Min.Major == last {
			return ""
		}
		list, last = append(list, fmt.Sprintf("%q", word)), want.Min.Major
	}
	if len(list) < 2 {
		return ""
	}
	return "for several majors, write [" + strings.Join(list, ", ") + "]"
}
