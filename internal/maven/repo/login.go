package repo

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
)

// A server is the credentials for the mirror or repository with its ID.
type server struct {
	ID       string `xml:"id"`
	Username string `xml:"username"`
	Password string `xml:"password"`
	Headers  []struct {
		Name  string `xml:"name"`
		Value string `xml:"value"`
	} `xml:"configuration>httpHeaders>property"`
}

// A login is what a request carries to prove who asks.
type login struct {
	headers http.Header
	// unusable says why the settings' credentials are not sent. A repository may be open to readers all the same, so
	// that is an error only once the server refuses.
	unusable string
}

func basicLogin(user, password string) login {
	return login{headers: http.Header{"Authorization": {"Basic " + base64.StdEncoding.EncodeToString([]byte(user+":"+password))}}}
}

func (s *settings) server(id string) (server, bool) {
	i := slices.IndexFunc(s.Servers, func(each server) bool { return id != "" && each.ID == id })
	if i < 0 {
		return server{}, false
	}
	return s.Servers[i], true
}

func (s *settings) login(id string) login {
	entry, ok := s.server(id)
	if !ok {
		return login{}
	}
	l := login{headers: http.Header{}}
	if entry.Username != "" || entry.Password != "" {
		l = basicLogin(entry.Username, entry.Password)
	}
	why := whyUnusable(entry.Username, entry.Password)
	for _, header := range entry.Headers {
		l.headers.Set(header.Name, header.Value)
		why = cmp.Or(why, whyUnusable(header.Value, ""))
	}
	if why != "" {
		return login{unusable: fmt.Sprintf("the server %q in settings.xml %s", id, why)}
	}
	return l
}

func whyUnusable(user, password string) string {
	switch {
	case strings.Contains(user, "${env.") || strings.Contains(password, "${env."):
		return "uses a ${env.NAME} that is not set; set the variable"
	case isEncrypted(password):
		return "has an encrypted password, which batak does not read; write ${env.NAME} there, and set the variable"
	}
	return ""
}

// isEncrypted recognises what `mvn --encrypt-password` prints: base64 in braces, which a comment may surround.
// Maven 4 puts the cipher's name first, in brackets.
func isEncrypted(password string) bool {
	_, rest, _ := strings.Cut(password, "{")
	inner, _, closed := strings.Cut(rest, "}")
	data, err := base64.StdEncoding.DecodeString(inner)
	return closed && (err == nil && len(data) >= 25 || strings.HasPrefix(inner, "[name="))
}

// advice says what to do about a server's refusal.
func (l location) advice() string {
	switch {
	case l.login.unusable != "":
		return l.login.unusable
	case len(l.login.headers) == 0:
		return "give its credentials in settings.xml, as a <server> with the id of a <repository> or <mirror> that has this URL"
	case l.id == "":
		return "check the credentials in its URL"
	}
	return fmt.Sprintf("check the credentials of the server %q in settings.xml", l.id)
}

type proxy struct {
	ID       string `xml:"id"`
	Active   string `xml:"active"`
	Protocol string `xml:"protocol"`
	Host     string `xml:"host"`
	Port     string `xml:"port"`
	Username string `xml:"username"`
	Password string `xml:"password"`
	Bypass   string `xml:"nonProxyHosts"`
}

// proxyFor returns the proxy for a request, or nil. Only https leaves the machine. As in Maven, a proxy's protocol is
// that of the repositories that it serves, and one for http serves https too if none is for that.
func (s *settings) proxyFor(request *http.Request, fallback func(*http.Request) (*url.URL, error)) (*url.URL, error) {
	if isLoopback(request.URL) {
		return nil, nil
	}
	active := slices.DeleteFunc(slices.Clone(s.Proxies), func(p proxy) bool { return isFalse(p.Active) })
	if len(active) == 0 && fallback != nil {
		return fallback(request)
	}
	for _, protocol := range []string{"https", "http"} {
		for _, p := range active {
			if strings.EqualFold(cmp.Or(p.Protocol, "http"), protocol) && !p.bypasses(request.URL.Hostname()) {
				return p.url()
			}
		}
	}
	return nil, nil
}

func (p proxy) bypasses(host string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(p.Bypass, func(r rune) bool { return r == '|' || r == ',' }), func(pattern string) bool {
		matches, _ := path.Match(strings.ToLower(strings.TrimSpace(pattern)), strings.ToLower(host)) // a malformed one matches nothing
		return matches
	})
}

func (p proxy) url() (*url.URL, error) {
	if why := whyUnusable(p.Username, p.Password); why != "" {
		return nil, fmt.Errorf("the proxy %q in settings.xml %s", p.ID, why)
	}
	u := &url.URL{Scheme: "http", Host: net.JoinHostPort(p.Host, cmp.Or(p.Port, "8080"))}
	if p.Username != "" {
		u.User = url.UserPassword(p.Username, p.Password)
	}
	return u, nil
}
