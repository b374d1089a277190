package target

import (
	"context"
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/cache"
)

// Relink returns an error for each thing that a jar, which is the root of both, has before and would lack after.
func (j *JVM) Relink(before, after Parts) (diag.List, error) {
	jars := j.newLinking()
	root := after.Releases[0]
	findings := jars.among(after, nil).Broken(jars.of(root), jars.among(before, nil))
	findings = slices.DeleteFunc(findings, func(f linkage.Finding) bool { return f.Guarded })
	return diagnosticsOf(remarksOn(findings, true)), jars.err
}

// Unsupplied returns the dotted, sorted names of the classes that the root's jar uses, and that neither the JDK nor
// the jars below it have.
func (j *JVM) Unsupplied(parts Parts) ([]string, error) {
	jars := j.newLinking()
	missing := jars.among(parts, nil).Unsupplied(jars.of(parts.Releases[0]))
	for i, name := range missing {
		missing[i] = linkage.Dotted(name)
	}
	slices.Sort(missing)
	return missing, jars.err
}

// A linking holds the summaries that one question needs. After an error it gives empty ones.
type linking struct {
	*JVM
	runsOn linkage.JDK
	jars   map[labelled]*linkage.Jar
	err    error
	unsure bool // a jar that was asked for could not be had, so another try may know better
}

type labelled struct {
	label string
	sum   [32]byte
}

func (j *JVM) newLinking() *linking {
	return &linking{JVM: j, runsOn: j.RunsOn(), jars: map[labelled]*linkage.Jar{}}
}

func (k *linking) of(r *Release) *linkage.Jar { return k.jar(r.Label, r.Jar) }

func (k *linking) jar(label string, archive *jar.Archive) *linkage.Jar {
	key := labelled{label, archive.Sum()}
	if k.jars[key] == nil {
		s, err := k.Summary(archive)
		if err != nil {
			s, k.err = linkage.SummarizeEntries(nil), err
		}
		k.jars[key] = &linkage.Jar{Label: label, Summary: s}
	}
	return k.jars[key]
}

func (j *JVM) lookUp(key cache.Key) ([]byte, bool) {
	if j.cache == nil {
		return nil, false
	}
	return j.cache.Get(key)
}

func (j *JVM) keep(key cache.Key, data []byte) {
	if j.cache != nil {
		j.cache.Put(key, data)
	}
}

// among links the jars of a program before any has moved. A name means the class of the nearest dependency that has
// one, and else the first on the class path. Instead gives the jars that take the place of some releases.
func (k *linking) among(p Parts, instead map[*Release]*linkage.Jar) *linkage.Linker {
	jarOf := func(r *Release) *linkage.Jar {
		if other := instead[r]; other != nil {
			return other
		}
		return k.of(r)
	}
	return linkage.New(k.runsOn, func(from *linkage.Jar) (seen []*linkage.Jar) {
		var near []*Release
		if i := slices.IndexFunc(p.Releases, func(r *Release) bool { return r.Jar != nil && jarOf(r) == from }); i >= 0 {
			near = p.Releases[i].andBelow()
		}
		for _, r := range append(near, p.Releases...) {
			if r.Jar != nil {
				seen = append(seen, jarOf(r))
			}
		}
		return seen
	})
}

// andBelow returns r, then its direct dependencies, then theirs, and so on.
func (r *Release) andBelow() []*Release {
	order := []*Release{r}
	for i := 0; i < len(order); i++ {
		for _, dep := range order[i].Deps {
			if !slices.Contains(order, dep) {
				order = append(order, dep)
			}
		}
	}
	return order
}

// raised returns the jars below r that are newer than was asked for, each with the version that the nearest asked for.
func (r *Release) raised() map[*Release]string {
	versions, settled := map[*Release]string{}, map[*Release]bool{r: true}
	for _, above := range r.andBelow() {
		for _, dep := range above.Deps {
			if version := above.Asked[dep]; version != "" && !settled[dep] && dep.Jar != nil {
				versions[dep] = version
			}
			settled[dep] = true
		}
	}
	return versions
}

// broken returns what a jar has lost by being given newer releases than it asked for. Those are fetched only if
// something in them is amiss. Where one cannot be had, the newer takes the blame for all that is amiss in it.
func (k *linking) broken(ctx context.Context, p Parts, given *linkage.Linker, r *Release) []linkage.Finding {
	raised := r.raised()
	if len(raised) == 0 {
		return nil
	}
	findings := given.Check(k.of(r))
	instead := map[*Release]*linkage.Jar{}
	for dep, version := range raised {
		supplier := k.of(dep)
		inSupplier := func(f linkage.Finding) bool { return f.Supplier == supplier }
		lostClass := func(f linkage.Finding) bool { return f.LacksClass() && supplier.SharesPackage(f.Needed.Class) }
		if !slices.ContainsFunc(findings, inSupplier) && !slices.ContainsFunc(findings, lostClass) {
			continue
		}
		archive, err := p.Fetch(ctx, dep.ID, version)
		if err != nil || archive == nil {
			k.unsure = true
			return slices.DeleteFunc(findings, func(f linkage.Finding) bool {
				return !slices.ContainsFunc(r.andBelow(), func(d *Release) bool { return raised[d] != "" && k.of(d) == f.Supplier })
			})
		}
		instead[dep] = k.jar(dep.ID.Package+" "+version, archive)
	}
	if len(instead) == 0 {
		return nil
	}
	return given.Broken(k.of(r), k.among(p, instead))
}
