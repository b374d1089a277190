package ocitest

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"encoding/base64"
	"encoding/json"
	"encoding/pem"
	"fmt"
	"io"
	"log"
	"math/big"
	"net"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
)

// What a server with tokens accepts beside Password, with which User may do anything.
const (
	ReadOnlyPassword = "looks-only-3"
	IdentityToken    = "refresh-me-9" // as `docker login` stores for some clouds, in place of Password
)

// A Secure is a registry as hosted ones are set up: it speaks HTTPS, and wants a bearer token for each repository from
// a second server. That grants anyone a token to read below the prefix "public".
type Secure struct {
	Host
	certificate string // a PEM file
}

// Location returns what batak calls the registry below prefix.
func (s Secure) Location(prefix string) string { return "oci://" + string(s.Host) + "/" + prefix }

// Trust makes the processes that the test starts from now on accept the servers' certificate.
func (s Secure) Trust(t testing.TB) {
	if runtime.GOOS != "linux" {
		t.Skip("SSL_CERT_FILE does not count on this system")
	}
	t.Setenv("SSL_CERT_FILE", s.certificate)
}

// StartSecure runs an empty registry and its token server.
func StartSecure(t testing.TB) Secure {
	t.Helper()
	issuer, dir := newIssuer(t), t.TempDir()
	key, err := x509.MarshalPKCS8PrivateKey(issuer.key)
	check(t, err)
	certificateFile, keyFile := filepath.Join(dir, "certificate.pem"), filepath.Join(dir, "key.pem")
	writeFile(t, certificateFile, string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: issuer.certificate})), 0o600)
	writeFile(t, keyFile, string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key})), 0o600)

	tokens := httptest.NewUnstartedServer(issuer)
	tokens.TLS = &tls.Config{Certificates: []tls.Certificate{{Certificate: [][]byte{issuer.certificate}, PrivateKey: issuer.key}}}
	tokens.Config.ErrorLog = log.New(io.Discard, "", 0)
	tokens.StartTLS()
	t.Cleanup(tokens.Close)

	return Secure{start(t, dir, configuration+fmt.Sprintf(`  tls: {certificate: %[1]q, key: %[2]q}
auth: {token: {realm: %[3]q, service: test, issuer: test, rootcertbundle: %[1]q}}
`, certificateFile, keyFile, tokens.URL+"/token")), certificateFile}
}

// An issuer is a token server. One self-signed certificate serves its tokens and both servers' connections.
type issuer struct {
	key         *ecdsa.PrivateKey
	certificate []byte
}

func newIssuer(t testing.TB) issuer {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	check(t, err)
	template := &x509.Certificate{
		SerialNumber: big.NewInt(1), NotBefore: time.Now().Add(-time.Hour), NotAfter: time.Now().Add(time.Hour),
		IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)},
	}
	template.Subject.CommonName = "test"
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, &key.PublicKey, key)
	check(t, err)
	return issuer{key, certificate}
}

func (i issuer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	user, password, named := r.BasicAuth()
	if r.PostFormValue("refresh_token") == IdentityToken {
		user, password, named = User, Password, true
	}
	if named && (user != User || password != Password && password != ReadOnlyPassword) {
		w.WriteHeader(http.StatusUnauthorized)
		return
	}
	access := []map[string]any{}
	for scope := range strings.FieldsSeq(strings.Join(r.Form["scope"], " ")) {
		parts := strings.Split(scope, ":") // as in repository:team/lib:pull,push
		reads := named || strings.HasPrefix(parts[1], "public/")
		actions := slices.DeleteFunc(strings.Split(parts[2], ","), func(action string) bool {
			return password != Password && (action != "pull" || !reads)
		})
		access = append(access, map[string]any{"type": parts[0], "name": parts[1], "actions": actions})
	}
	token, err := i.sign(map[string]any{"iss": "test", "aud": "test", "sub": user, "exp": time.Now().Add(time.Hour).Unix(), "access": access})
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	_ = json.NewEncoder(w).Encode(map[string]string{"access_token": token}) // the client may have left
}

// sign returns a JSON web token.
func (i issuer) sign(claims map[string]any) (string, error) {
	var parts []string
	for _, part := range []map[string]any{{"typ": "JWT", "alg": "ES256", "x5c": [][]byte{i.certificate}}, claims} {
		data, err := json.Marshal(part)
		if err != nil {
			return "", err
		}
		parts = append(parts, base64.RawURLEncoding.EncodeToString(data))
	}
	sum := sha256.Sum256([]byte(strings.Join(parts, ".")))
	r, s, err := ecdsa.Sign(rand.Reader, i.key, sum[:])
	if err != nil {
		return "", err
	}
	signature := append(r.FillBytes(make([]byte, 32)), s.FillBytes(make([]byte, 32))...)
	return strings.Join(append(parts, base64.RawURLEncoding.EncodeToString(signature)), "."), nil
}
