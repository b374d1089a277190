package artifacts

import (
	"net/http"

	"github.com/batak-lang/batak/internal/backend/jvm"
	"github.com/batak-lang/batak/internal/driver/config"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/maven/pom"
	"github.com/batak-lang/batak/internal/maven/repo"
	"github.com/batak-lang/batak/manifest"
)

// Open returns the client of a project's repositories. Root is nil outside a project.
func Open(cfg config.Config, root *manifest.Manifest) (*repo.Client, error) {
	options := Options(cfg)
	if root != nil {
		options.Repositories = root.MavenLocations()
	}
	return repo.Open(options)
}

// Options says what the surroundings of a command settle about repositories. A project's own are left to the caller.
func Options(cfg config.Config) repo.Options {
	options := repo.Options{
		Override: cfg.Maven.Locations, Base: cfg.Dir.Path("."),
		User:  repo.User{Home: cfg.Maven.Home, Settings: cfg.Maven.Settings, Getenv: cfg.Maven.Getenv},
		Cache: cfg.CacheFolder(config.POMs), Jars: jar.NewStore(cfg.CacheFolder(config.Jars)),
		Offline: cfg.Offline, Proxy: http.ProxyFromEnvironment,
	}
	if cfg.Reporter != nil {
		// Many run at once, so each gets a line, and the step that waits for them has the bar.
		options.Progress = func(file string, _ int64) (func(int64), func()) {
			cfg.Reporter.Status("Downloading", file)
			return func(int64) {}, func() {}
		}
	}
	return options
}

// Environment is what activates the profiles of POMs: this machine, and its JDK if it has one.
func Environment(cfg config.Config) pom.Environment {
	if jdk, err := jvm.Find(cfg.JavaHome); err == nil {
		return pom.Environment{JDK: jdk.Version}
	}
	return pom.Environment{}
}
