// Package repo reads Maven repositories: folders in Maven's layout, and servers.
//
// A [Client] tries its locations in order. It works them out only when it first needs one, so a locked jar that the
// store holds costs no request, no settings file and no repository at all. It reads nothing of the process's
// environment: all comes from its [Options].
//
// What a server gave is cached under its URL, so one repository never answers for another. A release never changes, so
// its files are asked for once. Lists of versions and of a snapshot's builds are asked for once by each client, and
// their cached copies serve only offline. Folders are read in place; of a jar in one, the cache keeps the SHA-256
// under the file's size and time, which finds it in the store without reading it again.
package repo

import (
	"cmp"
	"errors"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/batak-lang/batak/internal/java/artifact"
	"github.com/batak-lang/batak/internal/java/jar"
	"github.com/batak-lang/batak/internal/sys/cache"
	"github.com/batak-lang/batak/internal/sys/retry"
)

// Failures that a caller may want to tell apart, beside [artifact.ErrNotFound].
var (
	ErrNoRepository = errors.New("no Maven repository is known")
	ErrOffline      = errors.New("--offline forbids a download")
	ErrChanged      = errors.New("its SHA-256 is not the lock's")
)

// Options say where artifacts come from and where they are kept. The locations are the first that there are of
// Override, Repositories, and what the user's Maven would use.
type Options struct {
	Override     []string     // from BATAK_MAVEN: URLs and folders
	Repositories []string     // the manifest's
	Declared     []Repository // a root pom.xml's
	Base         string       // where relative folders start
	Vendored     string       // a folder that comes before all others; may be empty
	User         User

	Cache   string // the folder for POMs and metadata; if empty, none outlives the client
	Jars    jar.Store
	Offline bool

	// Progress, if set, hears of each download of a jar, concurrently. Size is 0 if it is not known.
	Progress func(file string, size int64) (advance func(bytes int64), finish func())
	// Proxy, if set, is asked when the settings name no proxy.
	Proxy func(*http.Request) (*url.URL, error)
	Retry retry.Policy  // the zero value stands for retry.Default
	Stall time.Duration // how long a server may send nothing; 0 stands for 30 seconds
}

// A Repository is one that a POM or the settings declare. Its ID ties it to mirrors and credentials.
type Repository struct {
	ID, URL                 string
	NoReleases, NoSnapshots bool
}

// User says where the user's Maven is. The zero User has none.
type User struct {
	Home     string // the folder that holds .m2
	Settings string // from BATAK_MAVEN_SETTINGS: takes the place of both the user's and the installation's settings.xml
	// Getenv gives ${env.NAME} in the settings, and MAVEN_HOME and PATH, which find the installation. It may be nil.
	Getenv func(name string) string
}

// A Client reads artifacts for one command. It is safe for concurrent use, and bounds its own parallel downloads.
type Client struct {
	options Options
	cache   *cache.Cache
	route   func() (*route, error)

	poms     memo[artifact.Coordinates, []byte]
	metadata memo[string, *metadata] // by URL
}

// Open returns a client. It touches neither the disk nor the network, so a bad location is the error of the first
// call that needs one.
func Open(options Options) (*Client, error) {
	if options.Stall < 0 {
		return nil, errors.New("the time that a server may stall is negative")
	}
	options.Stall = cmp.Or(options.Stall, 30*time.Second)
	options.Retry = cmp.Or(options.Retry, retry.Default())
	c := &Client{options: options, cache: cache.InMemory()}
	if options.Cache != "" {
		c.cache = cache.Open(options.Cache)
	}
	c.route = sync.OnceValues(c.findRoute)
	return c, nil
}

// Trim drops what has long been unused from the cache and the store. Call it when the work is done.
func (c *Client) Trim() {
	c.cache.Trim()
	c.options.Jars.Trim()
}
