package manifest

import (
	"strings"

	"github.com/batak-lang/batak/internal/sys/serviceurl"
)

// Services is the [services] table of an fsj project: the three sections of its service path.
type Services struct {
	Import  []string // the URLs of the servers to look in, in order
	Dynamic string   // a file of further URLs, relative to the manifest; may be empty
	Export  []string // the URLs of the partners that this program's clients are told of
}

func (r *reader) services(table value) Services {
	r.keys(table, "import", "dynamic", "export")
	return Services{
		Import:  r.serviceURLs(table.get("import")),
		Dynamic: parsed(r, table.get("dynamic"), parseDynamic),
		Export:  r.serviceURLs(table.get("export")),
	}
}

func (r *reader) serviceURLs(list value) []string {
	var urls []string
	for _, v := range r.list(list) {
		urls = append(urls, parsed(r, v, serviceurl.Parse))
	}
	return urls
}

func parseDynamic(s string) (string, error) {
	if s == "" || strings.Contains(s, "://") {
		return "", problem(codeValue, "expected the path of a file of URLs, found %q", s).
			Helpf("write a path such as \"discovered.txt\"; a URL itself goes in `import`")
	}
	return s, nil
}
