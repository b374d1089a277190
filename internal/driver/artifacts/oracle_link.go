package artifacts

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/choose"
)

// A trial links one jar, the subject, on class paths that share its jars.
type trial struct {
	jdk     linkage.JDK
	subject *linkage.Jar
	jars    map[*heldJar]*linkage.Jar
	held    map[*linkage.Jar]*heldJar
	err     error // of a jar that could not be read, and so seemed empty
}

func newTrial(jvm *target.JVM, subject *heldJar) *trial {
	t := &trial{jdk: jvm.RunsOn(), jars: map[*heldJar]*linkage.Jar{}, held: map[*linkage.Jar]*heldJar{}}
	t.subject = t.jar(subject)
	t.subject.Summary = t.read(subject)
	return t
}

func (t *trial) read(h *heldJar) *linkage.Summary {
	s, err := h.summary()
	if err != nil {
		s, t.err = linkage.SummarizeEntries(nil), fmt.Errorf("cannot read %s: %w", h.Coordinates, err)
	}
	return s
}

func (t *trial) jar(h *heldJar) *linkage.Jar {
	if t.jars[h] == nil {
		has := func(class string) bool { return h.folders()[folderOf(class)] }
		t.jars[h] = linkage.Lazy(h.String(), has, func() *linkage.Summary { return t.read(h) })
		t.held[t.jars[h]] = h
	}
	return t.jars[h]
}

func (t *trial) on(path heldPath) *linkage.Linker {
	var jars []*linkage.Jar
	for _, h := range path {
		jars = append(jars, t.jar(h))
	}
	return linkage.New(t.jdk, linkage.ClassPath(jars...))
}

// suspects returns the other artifacts that take part in resolving a reference on a path.
func (t *trial) suspects(on *linkage.Linker, f linkage.Finding) (keys []artifact.Key) {
	for _, j := range slices.Concat(on.Holders(t.subject, f.Needed.Class), on.Holders(t.subject, f.User.Class)) {
		keys = append(keys, t.held[j].Key)
	}
	return keys
}

// counts reports whether a finding can harm. It cannot if the code catches it, or if it is in a class whose outer
// class is hidden by another jar's, as with the two homes of one logging API.
func (t *trial) counts(on *linkage.Linker, f linkage.Finding) bool {
	outer, _, _ := strings.Cut(f.User.Class, "$")
	holders := on.Holders(t.subject, outer)
	return !f.Guarded && (len(holders) == 0 || holders[0] == t.subject)
}

// doubts are what the failures of a jar say before anything is known of the releases that it asked for.
type doubts struct {
	Fails bool                   // in a way that another release or order of the jars might mend
	About []artifact.Coordinates // the releases that were asked for, are not given, and might
}

// Broken implements [choose.Oracle]. It fetches a release that was asked for only if a failure points to its artifact.
func (o *Oracle) Broken(ctx context.Context, release artifact.Coordinates, given, asked []artifact.Coordinates) ([]choose.Failure, error) {
	path, err := o.holdAll(ctx, given)
	if err != nil {
		return nil, err
	}
	subject := path[slices.Index(given, release)]
	d, err := answer(o, []string{"doubts", release.String(), path.identity(), fmt.Sprint(asked)}, func(jvm *target.JVM) (doubts, error) {
		t := newTrial(jvm, subject)
		d := t.doubts(path, asked)
		return d, t.err
	})
	if err != nil || !d.Fails {
		return nil, err
	}
	wanted, lacking, err := o.asAsked(ctx, path, asked, d.About)
	if err != nil {
		return nil, err
	}
	return answer(o, []string{"broken", release.String(), path.identity(), wanted.identity(), fmt.Sprint(lacking)}, func(jvm *target.JVM) ([]choose.Failure, error) {
		t := newTrial(jvm, subject)
		failures := t.failures(path, wanted, lacking)
		return failures, t.err
	})
}

func (t *trial) doubts(path heldPath, asked []artifact.Coordinates) (d doubts) {
	given := t.on(path)
	findings := slices.DeleteFunc(given.Check(t.subject), func(f linkage.Finding) bool { return !t.counts(given, f) })
	d.Fails = slices.ContainsFunc(findings, func(f linkage.Finding) bool { return !f.LacksClass() })
	for _, release := range asked {
		instead := path.releaseOf(release.Key)
		if (instead == nil || instead.Coordinates != release) && slices.ContainsFunc(findings, func(f linkage.Finding) bool {
			return f.LacksClass() && mayHaveLost(release, instead, f.Needed.Class) || !f.LacksClass() && slices.Contains(t.suspects(given, f), release.Key)
		}) {
			d.Fails, d.About = true, append(d.About, release)
		}
	}
	return d
}

func (p heldPath) releaseOf(key artifact.Key) *heldJar {
	if i := slices.IndexFunc(p, func(h *heldJar) bool { return h.Key == key }); i >= 0 {
		return p[i]
	}
	return nil
}

// mayHaveLost reports whether a missing class may be one that a release had, and the one in its place has not. Most
// missing classes are of optional libraries, and within a major, a library stays below its own first three folders.
func mayHaveLost(release artifact.Coordinates, instead *heldJar, class string) bool {
	if instead == nil || instead.Version.Major() != release.Version.Major() || release.Version.Major() == 0 || len(instead.folders()) == 0 {
		return true
	}
	parts := strings.SplitAfter(folderOf(class), "/")
	stem := strings.Join(parts[:min(3, len(parts))], "")
	for folder := range instead.folders() {
		if strings.HasPrefix(folder, stem) || strings.HasPrefix(stem, folder) {
			return true
		}
	}
	return false
}

// asAsked returns the path that was asked for, but with the given releases in place of those that are beyond doubt,
// and of those that no repository has, which it returns too.
func (o *Oracle) asAsked(ctx context.Context, given heldPath, asked, doubted []artifact.Coordinates) (path heldPath, lacking []artifact.Key, err error) {
	for _, release := range asked {
		h := given.releaseOf(release.Key)
		if slices.Contains(doubted, release) {
			switch fetched, err := o.hold(ctx, release); {
			case errors.Is(err, artifact.ErrNotFound):
				lacking = append(lacking, release.Key)
			case err != nil:
				return nil, nil, err
			default:
				h = fetched
			}
		}
		if h != nil {
			path = append(path, h)
		}
	}
	return path, lacking, nil
}

func (t *trial) failures(path, wanted heldPath, lacking []artifact.Key) (failures []choose.Failure) {
	given, asked := t.on(path), t.on(wanted)
	add := func(f linkage.Finding, suspects []artifact.Key, unproven bool) {
		failures = append(failures, choose.Failure{Class: f.User.Class, Member: f.Needed.Describe(), Sentence: t.sentence(f, asked, path), Suspects: suspects, Unproven: unproven})
	}
	for _, f := range given.Broken(t.subject, asked) {
		if t.counts(given, f) {
			add(f, slices.Concat(t.suspects(asked, f), t.suspects(given, f)), false)
		}
	}
	if len(lacking) == 0 {
		return failures
	}
	for _, f := range given.Check(t.subject) {
		if t.counts(given, f) && f.Supplier != nil && slices.Contains(lacking, t.held[f.Supplier].Key) {
			add(f, []artifact.Key{t.held[f.Supplier].Key}, true)
		}
	}
	return failures
}

// sentence names the release that has lost a class, which a finding cannot know.
func (t *trial) sentence(f linkage.Finding, asked *linkage.Linker, given heldPath) string {
	if holders := asked.Holders(t.subject, f.Needed.Class); f.LacksClass() && len(holders) > 0 {
		if instead := given.releaseOf(t.held[holders[0]].Key); instead != nil {
			return fmt.Sprintf("%s needs %s, but %s lacks it", f.Jar.Label, f.Needed.Describe(), instead.Coordinates)
		}
	}
	return f.String()
}

// Partners implements [choose.Oracle].
func (o *Oracle) Partners(ctx context.Context, release, of artifact.Coordinates, releases []artifact.Coordinates) ([]choose.Partner, error) {
	path, err := o.holdAll(ctx, releases)
	if err != nil {
		return nil, err
	}
	subject, owner := path.releaseOf(release.Key), path.releaseOf(of.Key)
	return answer(o, []string{"partners", release.String(), of.String(), path.identity()}, func(jvm *target.JVM) ([]choose.Partner, error) {
		t := newTrial(jvm, subject)
		partners := t.partners(owner, path)
		return partners, t.err
	})
}

func (t *trial) partners(owner *heldJar, path heldPath) (partners []choose.Partner) {
	add := func(with *heldJar, via string) {
		if with != owner && with != t.held[t.subject] && !slices.ContainsFunc(partners, func(p choose.Partner) bool { return p.Jar == with.Coordinates }) {
			partners = append(partners, choose.Partner{Jar: with.Coordinates, Via: via})
		}
	}
	for _, h := range t.on(path).Handovers(t.subject) {
		if t.held[h.Holder] == owner {
			add(t.held[h.With], h.Via.Describe())
		}
	}
	for _, service := range t.subject.Services() {
		if !t.read(owner).Has(service) {
			continue
		}
		for _, h := range path {
			if t.read(h).Loads(service) {
				add(h, fmt.Sprintf("the service `%s`", linkage.Dotted(service)))
			}
		}
	}
	return partners
}
