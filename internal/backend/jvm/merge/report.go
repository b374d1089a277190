package merge

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/java/jar"
)

const (
	codeResourceClash diag.Code = "resource-clash"
	codeSignatureLost diag.Code = "signature-lost"

	maxListed = 3
)

// report gives one warning for all the names over which the same parts differ.
func (u *union) report(lost []string) (warnings diag.List) {
	var groups [][]string
	for _, name := range lost {
		at := slices.IndexFunc(groups, func(names []string) bool { return slices.Equal(u.holders(names[0]), u.holders(name)) })
		if at < 0 {
			at, groups = len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], name)
	}
	for _, names := range groups {
		holders := u.holders(names[0])
		for i, name := range names {
			names[i] = "`" + name + "`"
		}
		warnings.Add(diag.Warningf(codeResourceClash, nil, diag.Span{}, "%s hold different files named %s", listed(holders), listed(names))).
			Notef("a jar has one file of each name, so all will read that of %s", holders[0]).
			Helpf("if the program needs every one of them, start it with `batak run`, which keeps the jars apart")
	}
	return warnings
}

func (u *union) holders(name string) (labels []string) {
	for _, f := range u.namesakes[name] {
		labels = append(labels, u.parts[f.part].Label)
	}
	return labels
}

func listed(items []string) string {
	switch last := len(items) - 1; {
	case last == 0:
		return items[0]
	case last > maxListed:
		return fmt.Sprintf("%s and %d more", strings.Join(items[:maxListed], ", "), len(items)-maxListed)
	default:
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
}

// needsSignature reports whether a jar is signed, and either asks for signers or is a provider of cryptography,
// which some JVMs accept only signed. Many jars are signed just to show where they came from.
func needsSignature(files []jar.Entry) bool {
	return slices.ContainsFunc(files, func(f jar.Entry) bool { return jar.IsSignature(f.Name) }) &&
		slices.ContainsFunc(files, func(f jar.Entry) bool {
			if !strings.HasSuffix(f.Name, ".class") {
				return false
			}
			class, _ := f.Unpack() // a damaged one asks for nothing
			has := func(text string) bool { return bytes.Contains(class, []byte(text)) }
			return has("javax/crypto/CipherSpi") || has("getSigners") || has("getCodeSigners") || has("java/security/CodeSource") && has("getCertificates")
		})
}

func signatureLost(part Part) *diag.Diagnostic {
	return diag.Warningf(codeSignatureLost, nil, diag.Span{}, "%s is signed and may depend on that, but its signature cannot go into another jar", part.Label).
		Notef("it looks at who signed a class, or provides a cipher").
		Helpf("start the program with `batak run`, or put the signed jar first on the class path: `java -cp SIGNED.jar:PROGRAM.jar 'batak$.Main'`")
}
