package repo

// These tests only work out where requests would go. They make none.

import (
	"fmt"
	"net/http"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
)

func repositoryXML(id, url string) string {
	return "<repositories><repository><id>" + id + "</id><url>" + url + "</url></repository></repositories>"
}

func mirrorXML(id, of string) string {
	return fmt.Sprintf("<mirror><id>%s</id><url>https://%[1]s.invalid</url><mirrorOf>%s</mirrorOf></mirror>", id, of)
}

func wantRoute(t *testing.T, o Options, want ...string) *route {
	t.Helper()
	r := must(open(o).route())
	if fmt.Sprint(r.locations) != fmt.Sprint(want) {
		t.Fatalf("got %v, want %v", r.locations, want)
	}
	return r
}

func TestOrderOfSources(t *testing.T) {
	maven, home := t.TempDir(), t.TempDir()
	put(maven, "bin/mvn", "")
	put(maven, "lib/maven-model-builder-3.9.jar",
		zipOf("org/apache/maven/model/pom-4.0.0.xml", "<project>"+repositoryXML("central", "https://default.invalid/m2")+"</project>"))
	o := Options{Base: home, User: User{Home: home}}
	wantRoute(t, o)
	o.User.Getenv = func(name string) string { return map[string]string{"PATH": filepath.Join(maven, "bin")}[name] }
	wantRoute(t, o, "https://default.invalid/m2")

	local := filepath.Dir(put(home, ".m2/repository/file", ""))
	o.Declared = []Repository{{ID: "pom", URL: "https://pom.invalid"}, {ID: "old", URL: "http://old.invalid"}}
	put(home, ".m2/settings.xml", "<settings><profiles><profile><id>on</id>"+repositoryXML("work", "https://work.invalid")+
		"</profile><profile><id>off</id>"+repositoryXML("off", "https://off.invalid")+
		"</profile></profiles><activeProfiles><activeProfile>on</activeProfile></activeProfiles></settings>")
	r := wantRoute(t, o, local, "https://pom.invalid", "https://work.invalid", "https://default.invalid/m2")
	wantError(t, r.notFound(demo("1"), ErrChanged), `"old" is not used`, "plain HTTP")

	put(maven, "conf/settings.xml", "<settings><mirrors>"+mirrorXML("all", "*,!pom")+"</mirrors></settings>")
	wantRoute(t, o, local, "https://pom.invalid", "https://all.invalid")
	o.User.Settings = put(home, "other.xml", "<settings><profiles><profile><activation><activeByDefault>true</activeByDefault></activation>"+
		repositoryXML("central", "https://own.invalid")+"</profile></profiles></settings>")
	wantRoute(t, o, local, "https://pom.invalid", "https://own.invalid")

	o.Repositories = []string{"shelf", "https://manifest.invalid/"}
	wantRoute(t, o, filepath.Join(home, "shelf"), "https://manifest.invalid")
	o.Override = []string{"file://" + filepath.ToSlash(maven)}
	wantRoute(t, o, maven)
}

func TestMirrors(t *testing.T) {
	dir := t.TempDir()
	for mirrors, want := range map[string]string{
		mirrorXML("a", "*"):                             "a",
		mirrorXML("a", "external:*"):                    "a",
		mirrorXML("a", "other, work"):                   "a",
		mirrorXML("a", "*") + mirrorXML("b", "work"):    "b",
		mirrorXML("a", "*,!work") + mirrorXML("b", "*"): "b",
		mirrorXML("a", "external:http:*"):               "work",
	} {
		o := Options{Declared: []Repository{{ID: "work", URL: "https://work.invalid"}, {ID: "near", URL: "http://localhost:1"}, {ID: "shelf", URL: dir}}}
		o.User.Settings = put(dir, "settings.xml", "<settings><mirrors>"+mirrors+"</mirrors></settings>")
		wantRoute(t, o, "https://"+want+".invalid", "http://localhost:1", dir)
	}
}

func TestWhoGetsCredentials(t *testing.T) {
	settings := put(t.TempDir(), "settings.xml", "<settings><servers><server><id>work</id><password>x</password></server></servers>"+
		"<profiles><profile>"+repositoryXML("work", "https://work.invalid/team/")+"</profile></profiles></settings>")
	for place, want := range map[string]bool{
		"https://work.invalid/team": true, "https://WORK.invalid:443/team/releases": true,
		"https://work.invalid/teams": false, "https://work.invalid:8443/team": false, "https://sub.work.invalid/team": false,
	} {
		r := must(open(Options{Override: []string{place}, User: User{Settings: settings}}).route())
		if got := r.locations[0].login.headers != nil; got != want {
			t.Errorf("%s gets credentials: %v", place, got)
		}
	}
}

func TestRefusedLocations(t *testing.T) {
	for place, want := range map[string]string{
		"http://ann:horse@work.invalid": "plain HTTP", "ftp://ann:horse@work.invalid": "ftp://", " ": "empty",
		"https://ann:horse/7@work.invalid": "malformed", "https://work.invalid/?key=horse": "malformed",
	} {
		_, err := open(Options{Override: []string{place}}).route()
		if wantError(t, err, want); strings.Contains(err.Error(), "horse") {
			t.Errorf("a secret is in %q", err)
		}
	}
	from := must(parseLocation(Repository{URL: "https://work.invalid"}, ""))
	for to, allowed := range map[string]bool{"https://files.invalid": true, "http://work.invalid": false, "http://localhost": false, "file:///x": false} {
		if err := checkRedirect(from, must(url.Parse(to))); (err == nil) != allowed {
			t.Errorf("a redirect to %s: %v", to, err)
		}
	}
}

const proxiesXML = `<settings><proxies>
	<proxy><active>false</active><host>off.invalid</host></proxy>
	<proxy><host>gate.invalid</host><port>3128</port><username>ann</username><password>a<!-- -->b</password>
	<nonProxyHosts>*.inside.invalid|one.invalid</nonProxyHosts></proxy></proxies></settings>`

func TestProxies(t *testing.T) {
	s := must(User{}.readSettings(put(t.TempDir(), "settings.xml", proxiesXML)))
	for to, want := range map[string]string{
		"https://work.invalid": "http://ann:ab@gate.invalid:3128", "https://a.b.inside.invalid": "<nil>", "https://one.invalid": "<nil>", "http://127.0.0.1": "<nil>",
	} {
		if got := fmt.Sprint(must(s.proxyFor(&http.Request{URL: must(url.Parse(to))}, nil))); got != want {
			t.Errorf("%s goes through %s, want %s", to, got, want)
		}
	}
}

func FuzzSettings(f *testing.F) {
	f.Add([]byte(proxiesXML))
	f.Add([]byte("<settings><servers><server><id>a</id><password>${env.X:-y}{AAAA}</password></server></servers><mirrors>" +
		mirrorXML("a", "*,!b") + "</mirrors>" + repositoryXML("b", "https://u:p@b.invalid") + "</settings>"))
	f.Fuzz(func(t *testing.T, data []byte) {
		s, r := &settings{}, &route{}
		if decodeXML(data, "settings", s, User{}.expand) != nil {
			return
		}
		s.LocalRepository = ""
		r.addMavens(Options{Declared: []Repository{{ID: "work", URL: "https://work.invalid"}}}, s, s.repositories())
		for _, l := range r.locations {
			if l.url != nil && (l.url.User != nil || checkScheme(l.url) != nil) {
				t.Errorf("%s is used", l)
			}
		}
	})
}
