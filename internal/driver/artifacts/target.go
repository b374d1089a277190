package artifacts

import (
	"slices"

	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/driver/fault"
	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/maven/choose"
	"github.com/batak-lang/batak/manifest"
)

const codeWrongTarget diag.Code = "wrong-target"

// Target returns the configuration under which a project in a language is built. A set makes the JVM the default even if
// only the tests use it, so that the code is checked against one Java library, whatever the command.
func (s *Set) Target(cfg config.Config, language manifest.Language, tests bool) (config.Config, error) {
	if s == nil {
		return cfg, nil
	}
	needed := slices.IndexFunc(s.Releases, func(r *choose.Release) bool { return tests || r.Scope != artifact.Test })
	if needed < 0 && (cfg.Target == config.VM || language != manifest.Batak) {
		return cfg, nil
	}
	first := s.Releases[max(needed, 0)].Name
	switch {
	case language != manifest.Batak:
		return cfg, fault.New(codeWrongTarget, "%s is a Maven artifact, and the language %s cannot use class files", first, language).
			Helpf("remove it from %s", manifest.FileName)
	case cfg.Target == config.VM:
		return cfg, fault.New(codeWrongTarget, "%s is a Maven artifact, and the embedded runtime cannot run class files", first).
			Helpf("leave out --target, or write --target jvm")
	}
	cfg.Target = config.JVM
	return cfg, nil
}
