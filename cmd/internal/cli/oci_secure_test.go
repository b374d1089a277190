package cli

import (
	"strings"
	"testing"

	"github.com/batak-lang/batak/internal/testing/ocitest"
)

// secureTeam is like newTeam, on a server with HTTPS and bearer tokens. Its certificate is not yet trusted.
func secureTeam(t *testing.T, prefix string) (team, ocitest.Secure) {
	server := ocitest.StartSecure(t)
	ocitest.Logout(t)
	s := team{site: newSite(t), registry: server.Location(prefix)}
	s.library("lib", "1.0.0", "")
	s.dependent("1")
	return s, server
}

func TestOCIOverHTTPSWithTokens(t *testing.T) {
	s, server := secureTeam(t, "team")
	server.Trust(t)
	s.fails("publish -C lib", "none is stored", "docker login "+string(server.Host))
	ocitest.Login(t, server.Host, "not-the-password")
	s.fails("publish -C lib", "refused the user name or password")
	s.fails("search", "refused the user name or password")
	ocitest.Login(t, server.Host, ocitest.ReadOnlyPassword)
	s.fails("publish -C lib", "lack the permission")

	ocitest.Login(t, server.Host, ocitest.Password)
	for _, line := range []string{"publish -C lib", "search", "yank Lib@1.0.0", "yank Lib@1.0.0 --undo"} {
		s.succeeds(line)
	}

	ocitest.Login(t, server.Host, ocitest.ReadOnlyPassword)
	s.forget()
	for _, line := range []string{"run -C app", "verify -C app", "vendor -C app vendor"} {
		s.succeeds(line)
	}
	s.fails("yank Lib@1.0.0", "lack the permission")
	s.fails("search", "no-catalogue")
}

func TestOCIAnonymousToken(t *testing.T) {
	s, server := secureTeam(t, "public")
	server.Trust(t)
	s.fails("publish -C lib", "none is stored")
	ocitest.Login(t, server.Host, ocitest.Password)
	s.succeeds("publish -C lib")
	ocitest.Logout(t)
	s.forget()
	s.succeeds("run -C app")
}

func TestOCIWrongCertificateOrScheme(t *testing.T) {
	s, server := secureTeam(t, "team")
	s.fails("check -C app", s.registry, "certificate cannot be trusted")
	s.registry = server.Host.Location("team")
	s.fails("check -C app", "write oci:// in place")
	s.registry = "oci://" + string(ocitest.Start(t)) + "/team"
	s.fails("check -C app", "write oci+http:// in place")
}

// A publish needs several tokens, but a keychain may ask the user each time that it is opened.
func TestOCICredentialStoreIsAskedOnce(t *testing.T) {
	s, server := secureTeam(t, "team")
	server.Trust(t)
	ocitest.LoginByStore(t, `echo asked >&2; echo '{"Username": "<token>", "Secret": "`+ocitest.IdentityToken+`"}'`)
	if said := s.succeeds("publish -C lib"); strings.Count(said, "asked") != 1 || strings.Contains(said, ocitest.IdentityToken) {
		t.Errorf("publish said:\n%s", said)
	}
}
