// Package serviceurl says what may stand on a service path, whether it comes from a manifest, a flag, a discovery
// tool or a partner.
package serviceurl

import (
	"net/url"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/diag"
)

const codeValue diag.Code = "invalid-value"

// Parse accepts an http or https URL with a host, perhaps a port and a path, and nothing else. It returns the URL with
// its host in lower case and no final slash. The error is a *diag.Diagnostic.
func Parse(s string) (string, error) {
	u, err := url.Parse(s)
	switch {
	case err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "":
		d := problem("expected the URL of a server, found %q", s)
		if guess, err := url.Parse("http://" + s); err == nil && guess.Hostname() != "" && guess.Port() != "" {
			return "", d.Helpf("write %q", guess)
		}
		return "", d.Helpf("write what `batak serve` printed, such as \"http://127.0.0.1:7001\"")
	case u.User != nil:
		return "", problem("the URL of a server cannot hold a user or a password").Helpf("remove the part before the @")
	case strings.ContainsAny(s, "?#"):
		return "", problem("the URL of a server cannot hold a query or a fragment, but %q does", s).Helpf("end it before the ? or #")
	}
	if port, err := strconv.ParseUint(u.Port(), 10, 16); u.Port() != "" && (err != nil || port == 0) {
		return "", problem("expected a port from 1 to 65535, found %s", u.Port()).Helpf("write the port that `batak serve` printed")
	}
	u.Host = strings.ToLower(u.Host)
	return strings.TrimRight(u.String(), "/"), nil
}

func problem(format string, args ...any) *diag.Diagnostic {
	return diag.Errorf(codeValue, nil, diag.Span{}, format, args...)
}
