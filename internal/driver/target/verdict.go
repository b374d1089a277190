package target

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/java/classfile"
	"github.com/batak-lang/batak/internal/java/jar"
)

const (
	codeLinkage           diag.Code = "broken-linkage"
	codeMissingClass      diag.Code = "missing-class"
	codeNewerJava         diag.Code = "needs-newer-java"
	codeMovedNative       diag.Code = "moved-native-code"
	codeIgnoredAnnotation diag.Code = "ignored-annotation"
)

// maxNamed is the most names in one list of a message, and the most remarks of one kind about one jar.
const maxNamed = 3

// A verdict puts the findings about a program into words.
type verdict struct {
	java    int               // the JDK's
	moved   map[string]string // the first name of each class that has a new one
	remarks []remark
}

func (v *verdict) add(r remark) {
	if !slices.ContainsFunc(v.remarks, func(said remark) bool { return said.Message == r.Message }) {
		v.remarks = append(v.remarks, r)
	}
}

// noteMoves learns the new names in a rewritten jar, each of which is a prefix and the old name.
func (v *verdict) noteMoves(asRun *linkage.Jar, original jar.View) {
	for _, name := range asRun.Classes() {
		for rest, ok := name, !original.HasClass(name); ok && v.moved[name] == ""; {
			if _, rest, ok = strings.Cut(rest, "/"); original.HasClass(rest) {
				v.moved[name] = rest
			}
		}
	}
	var native []string
	for _, name := range asRun.Native() {
		if v.moved[name] != "" {
			native = append(native, v.spelled(name))
		}
	}
	if len(native) > 0 {
		v.add(remark{Code: codeMovedNative,
			Message: fmt.Sprintf("%s has native methods, and its classes are renamed because another release has the same", asRun.Label),
			Note:    fmt.Sprintf("a native library knows %s only by the old name, so a call will throw UnsatisfiedLinkError", listed(native)),
			Help:    "if the program needs them, make this the only major that the project depends on directly, so that it keeps its names"})
	}
}

func (v *verdict) spelled(class string) string { return linkage.Dotted(cmp.Or(v.moved[class], class)) }

// unmoved returns a reference as it was written.
func (v *verdict) unmoved(r linkage.Ref) linkage.Ref {
	r.Class = cmp.Or(v.moved[r.Class], r.Class)
	for _, name := range classfile.ClassesIn(r.Descriptor) {
		if first := v.moved[name]; first != "" {
			r.Descriptor = strings.ReplaceAll(r.Descriptor, "L"+name+";", "L"+first+";")
		}
	}
	return r
}

// failures words what the jars have lost by the choice of releases, and what the program runs into. Only what is both
// is an error, since a class path serves for as long as a broken reference is not reached.
func (v *verdict) failures(broken []linkage.Finding, reached []linkage.Reach) {
	broken = slices.DeleteFunc(broken, func(f linkage.Finding) bool { return f.Guarded })
	told := map[string]int{} // by label
	for _, r := range reached {
		r.User, r.Needed = v.unmoved(r.User), v.unmoved(r.Needed)
		note := "it is reached from " + v.path(r.Path)
		switch i := slices.IndexFunc(broken, func(f linkage.Finding) bool {
			return f.Jar.Label == r.Jar.Label && f.User == r.User && f.Needed == r.Needed
		}); {
		case r.Problem == linkage.TooNew:
			v.add(remark{true, codeNewerJava, fmt.Sprintf("%s is compiled for Java %d, but the JDK is Java %d", r.Supplier.Label, r.Java, v.java),
				fmt.Sprintf("its class `%s` is needed by %s", r.Needed, v.path(r.Path)),
				fmt.Sprintf("set JAVA_HOME to a JDK %d or later, or depend on a release that is compiled for Java %d", r.Java, v.java)})
		case i >= 0:
			v.add(remark{true, codeLinkage, broken[i].String(), note, helpBroken})
		case r.LacksClass():
			if told[r.Jar.Label]++; told[r.Jar.Label] <= maxNamed {
				v.add(remark{false, codeMissingClass, r.String(), note + ", and will throw NoClassDefFoundError",
					"add the library that has the class to [dependencies]"})
			}
		default:
			v.add(remark{false, codeLinkage, r.String(), note, "depend on releases of the two that were made for each other"})
		}
	}
	for _, r := range remarksOn(broken, false) {
		v.add(r)
	}
}

const helpBroken = "select the release of the dependency that this jar was compiled against, or a newer release of the jar"

func (v *verdict) path(methods []linkage.Ref) string {
	names := make([]string, len(methods))
	for i, m := range methods {
		names[i] = "`" + v.unmoved(m).String() + "`"
	}
	if len(names) > 2*maxNamed {
		names = slices.Replace(names, maxNamed, len(names)-maxNamed+1, "...")
	}
	return strings.Join(slices.Compact(names), " -> ")
}

func (v *verdict) annotations(ignored []linkage.Ignored) {
	for _, f := range ignored {
		annotation := v.spelled(f.Annotation)
		v.add(remark{Code: codeIgnoredAnnotation,
			Message: fmt.Sprintf("`%s` has the annotation `@%s` of %s, which %s will not see", v.spelled(f.Class), annotation, f.Holder.Label, f.Reader.Label),
			Note:    fmt.Sprintf("`%s` uses the class and calls `%s`, whose library knows only the annotation of %s", v.unmoved(f.User), v.unmoved(f.Callee), f.WantedFrom.Label),
			Help:    fmt.Sprintf("write the annotation of %s, in its place or beside it", f.WantedFrom.Label)})
	}
}

// remarksOn makes one remark of each fault, whoever shares it. Of the classes that a jar has lost, and of its
// warnings, the first few stand for the rest.
func remarksOn(findings []linkage.Finding, areErrors bool) (remarks []remark) {
	var faults []linkage.Finding
	users, counts := map[string][]string{}, map[*linkage.Jar]int{}
	isCounted := func(f linkage.Finding) bool { return f.LacksClass() || !areErrors }
	for _, f := range findings {
		message, user := f.String(), linkage.Dotted(f.User.Class)
		if users[message] == nil {
			faults = append(faults, f)
			if isCounted(f) {
				counts[f.Jar]++
			}
		}
		if !slices.Contains(users[message], user) {
			users[message] = append(users[message], user)
		}
	}
	told := map[*linkage.Jar]int{}
	for _, f := range faults {
		r := remark{areErrors, codeLinkage, f.String(), "it is used by " + listed(users[f.String()]), helpBroken}
		if isCounted(f) {
			if told[f.Jar]++; told[f.Jar] > maxNamed {
				continue
			} else if told[f.Jar] == maxNamed && counts[f.Jar] > maxNamed {
				r.Note += fmt.Sprintf("; the jar has %d more such faults", counts[f.Jar]-maxNamed)
			}
		}
		remarks = append(remarks, r)
	}
	return remarks
}

func listed(names []string) string {
	text := "`" + strings.Join(names[:min(len(names), maxNamed)], "`, `") + "`"
	if len(names) > maxNamed {
		text += fmt.Sprintf(" and %d more", len(names)-maxNamed)
	}
	return text
}
