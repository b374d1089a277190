package manifest

import (
	"net/url"
	"strconv"
	"strings"
)

// Services is the [services] table of an fsj project: the three sections of its service path.
type Services struct {
	Import  []ServiceURL // the servers to look in, in order
	Dynamic string       // a file of further URLs, relative to the manifest; may be empty
	Export  []ServiceURL // the partners that this program's clients are told of
}

// A ServiceURL is the address of a server of services, as [ParseServiceURL] accepts it.
type ServiceURL string

// ParseServiceURL accepts an http or https URL with a host, perhaps a port and a path, and nothing else.
// The error is a *diag.Diagnostic.
func ParseServiceURL(s string) (ServiceURL, error) {
	u, err := url.Parse(s)
	switch {
	case err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "":
		d := problem(codeValue, "expected the URL of a server, found %q", s)
		if guess, err := url.Parse("http://" + s); err == nil && guess.Hostname() != "" && guess.Port() != "" {
			return "", d.Helpf("write %q", guess)
		}
		return "", d.Helpf("write what `batak serve` printed, such as \"http://127.0.0.1:7001\"")
	case u.User != nil:
		return "", problem(codeValue, "the URL of a server cannot hold a user or a password").Helpf("remove the part before the @")
	case strings.ContainsAny(s, "?#"):
		return "", problem(codeValue, "the URL of a server cannot hold a query or a fragment, but %q does", s).Helpf("end it before the ? or #")
	}
	if port, err := strconv.ParseUint(u.Port(), 10, 16); u.Port() != "" && (err != nil || port == 0) {
		return "", problem(codeValue, "expected a port from 1 to 65535, found %s", u.Port()).Helpf("write the port that `batak serve` printed")
	}
	return ServiceURL(s), nil
}

func (r *reader) services(table value) Services {
	r.keys(table, "import", "dynamic", "export")
	return Services{
		Import:  r.serviceURLs(table.get("import")),
		Dynamic: parsed(r, table.get("dynamic"), parseDynamic),
		Export:  r.serviceURLs(table.get("export")),
	}
}

func (r *reader) serviceURLs(list value) []ServiceURL {
	var urls []ServiceURL
	for _, v := range r.list(list) {
		urls = append(urls, parsed(r, v, ParseServiceURL))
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
