package artifacts

import (
	"context"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/batak-lang/batak/internal/backend/jvm/linkage"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/target"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/maven/choose"
)

// An Oracle is the [choose.Oracle] of real jars. It reads a jar's classes only when a question leads into them, and
// keeps its answers in the cache under the checksums of the jars. Until it has to link, it needs no JDK.
type Oracle struct {
	fetch func(context.Context, artifact.Coordinates) (*jar.Archive, error)
	jvm   func() (*target.JVM, error)

	mu   sync.Mutex
	jars map[artifact.Coordinates]func() (*heldJar, error)
}

// A heldJar is one that has been fetched.
type heldJar struct {
	artifact.Coordinates
	*jar.Archive
	folders func() map[string]bool // that hold classes, for any version of Java
	summary func() (*linkage.Summary, error)
}

// NewOracle returns an oracle that calls fetch at most once for each release, from several goroutines.
func NewOracle(cfg config.Config, fetch func(context.Context, artifact.Coordinates) (*jar.Archive, error)) *Oracle {
	return &Oracle{
		fetch: fetch, jars: map[artifact.Coordinates]func() (*heldJar, error){},
		jvm: sync.OnceValues(func() (*target.JVM, error) { return target.OpenJVM(cfg) }),
	}
}

// Jar returns the jar of a release.
func (o *Oracle) Jar(ctx context.Context, release artifact.Coordinates) (*jar.Archive, error) {
	held, err := o.hold(ctx, release)
	if err != nil {
		return nil, err
	}
	return held.Archive, nil
}

// Sum implements [choose.Oracle].
func (o *Oracle) Sum(ctx context.Context, release artifact.Coordinates) (string, error) {
	held, err := o.hold(ctx, release)
	if err != nil {
		return "", err
	}
	return held.digest(), nil
}

func (h *heldJar) digest() string {
	sum := h.Sum()
	return hex.EncodeToString(sum[:])
}

func (o *Oracle) hold(ctx context.Context, release artifact.Coordinates) (*heldJar, error) {
	o.mu.Lock()
	once := o.jars[release]
	if once == nil {
		once = sync.OnceValues(func() (*heldJar, error) {
			archive, err := o.fetch(ctx, release)
			return &heldJar{
				Coordinates: release, Archive: archive,
				folders: sync.OnceValue(func() map[string]bool { return classFolders(archive) }),
				summary: sync.OnceValues(func() (*linkage.Summary, error) { return o.summarize(archive) }),
			}, err
		})
		o.jars[release] = once
	}
	o.mu.Unlock()
	return once()
}

func (o *Oracle) summarize(archive *jar.Archive) (*linkage.Summary, error) {
	jvm, err := o.jvm()
	if err != nil {
		return nil, err
	}
	return jvm.Summary(archive)
}

func classFolders(archive *jar.Archive) map[string]bool {
	folders := map[string]bool{}
	for name := range archive.Names() {
		if strings.HasSuffix(name, ".class") && !strings.HasSuffix(name, "module-info.class") {
			_, base := jar.Versioned(name)
			folders[folderOf(base)] = true
		}
	}
	return folders
}

func folderOf(name string) string { return name[:strings.LastIndexByte(name, '/')+1] }

// heldPath is a class path.
type heldPath []*heldJar

func (o *Oracle) holdAll(ctx context.Context, releases []artifact.Coordinates) (heldPath, error) {
	path := make(heldPath, len(releases))
	for i, release := range releases {
		var err error
		if path[i], err = o.hold(ctx, release); err != nil {
			return nil, err
		}
	}
	return path, nil
}

// identity fixes all that an answer about the path can depend on.
func (p heldPath) identity() string {
	var b strings.Builder
	for _, h := range p {
		b.WriteString(h.String() + " " + h.digest() + "\n")
	}
	return b.String()
}

// Overlaps implements [choose.Oracle]. It reads only the jars' indexes, and compares only the folders that two share.
func (o *Oracle) Overlaps(ctx context.Context, releases []artifact.Coordinates) ([]choose.Overlap, error) {
	path, err := o.holdAll(ctx, releases)
	if err != nil {
		return nil, err
	}
	var overlaps []choose.Overlap
	holders := map[string]heldPath{}
	for i, second := range path {
		hiding := map[*heldJar]bool{}
		for folder := range second.folders() {
			for _, first := range holders[folder] {
				hiding[first] = hiding[first] || shareClass(first, second, folder)
			}
			holders[folder] = append(holders[folder], second)
		}
		for _, first := range path[:i] {
			if hiding[first] {
				overlaps = append(overlaps, choose.Overlap{First: first.Coordinates, Second: second.Coordinates})
			}
		}
	}
	return overlaps, nil
}

func shareClass(a, b *heldJar, folder string) bool {
	for name := range b.Under(folder) {
		if _, ok := jar.ClassName(name); ok && folderOf(name) == folder && !strings.HasSuffix(name, "package-info.class") && a.Has(name) {
			return true
		}
	}
	return false
}

// Uses implements [choose.Oracle].
func (o *Oracle) Uses(ctx context.Context, release, other artifact.Coordinates) (bool, error) {
	pair, err := o.holdAll(ctx, []artifact.Coordinates{release, other})
	if err != nil {
		return false, err
	}
	return answer(o, []string{"uses", pair.identity()}, func(jvm *target.JVM) (bool, error) {
		t := newTrial(jvm, pair[0])
		uses := t.subject.Uses(t.read(pair[1]))
		return uses, t.err
	})
}

// Reachable implements [choose.Oracle].
func (o *Oracle) Reachable(ctx context.Context, classes []string, entries, releases []artifact.Coordinates) ([]string, error) {
	path, err := o.holdAll(ctx, releases)
	if err != nil {
		return nil, err
	}
	isEntry := func(h *heldJar) bool { return slices.Contains(entries, h.Coordinates) }
	inEntry := func(class string) bool {
		return slices.ContainsFunc(path, func(h *heldJar) bool { return isEntry(h) && h.Has(class+".class") })
	}
	if !slices.ContainsFunc(classes, func(class string) bool { return !inEntry(class) }) {
		return classes, nil
	}
	return answer(o, []string{"reachable", path.identity(), fmt.Sprint(entries), strings.Join(classes, ";")}, func(*target.JVM) ([]string, error) {
		var first, all []*linkage.Summary
		for _, h := range path {
			s, err := h.summary()
			if err != nil {
				return nil, err
			}
			if all = append(all, s); isEntry(h) {
				first = append(first, s)
			}
		}
		loadable := linkage.Loadable(first, all)
		return slices.DeleteFunc(slices.Clone(classes), func(class string) bool { return !loadable[class] }), nil
	})
}

// answer is [target.Answer] for the JDK, which it finds.
func answer[T any](o *Oracle, question []string, find func(*target.JVM) (T, error)) (found T, err error) {
	jvm, err := o.jvm()
	if err != nil {
		return found, fmt.Errorf("cannot tell which releases of the artifacts work together: %w", err)
	}
	return target.Answer(jvm, question, func() (T, error) { return find(jvm) })
}
