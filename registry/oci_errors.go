package registry

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"strings"

	"oras.land/oras-go/v2/registry/remote/auth"
	"oras.land/oras-go/v2/registry/remote/errcode"

	"github.com/batak-lang/batak/diag"
)

var errEndlessList = errors.New("its list does not end")

// statusOf returns the HTTP status behind an error, or 0.
func statusOf(err error) int {
	if response, ok := errors.AsType[*errcode.ErrorResponse](err); ok {
		return response.StatusCode
	}
	return 0
}

// A cause is why a request failed, in the user's words.
type cause struct {
	code             diag.Code
	text, note, help string
}

// failure words why an action, such as "read Base 1.0.0", failed. It shows no URL, since one may carry a token.
func (o *OCI) failure(err error, action string) error {
	if _, worded := errors.AsType[*diag.Diagnostic](err); worded || errors.Is(err, context.Canceled) {
		return err
	}
	c, ok := o.denial(err)
	if !ok {
		c = o.fault(err)
	}
	d := problem(c.code, "cannot %s in the registry %s: %s", action, o.location, c.text)
	if c.note != "" {
		d.Notef("%s", c.note)
	}
	if c.help != "" {
		d.Helpf("%s", c.help)
	}
	return d
}

// denial explains an error that has to do with who the user is.
func (o *OCI) denial(err error) (c cause, ok bool) {
	c = cause{code: codeDenied, help: "run `docker login " + o.server.Reference.Registry + "`"}
	broken, isBroken := errors.AsType[*loginError](err)
	switch status := statusOf(err); {
	case isBroken:
		c.text, c.help = broken.cause, broken.help
	case status != http.StatusUnauthorized && status != http.StatusForbidden && !errors.Is(err, auth.ErrBasicCredentialNotFound):
		return c, false
	case !o.login.asked.Load():
		c.text, c.help = "it refused without asking who is there ("+statusText(status)+")", "check the location, and any proxy on the way"
	case !o.login.found.Load():
		c.text = "it needs a login, and none is stored"
	case o.refusesLogin(err):
		c.text = "it refused the user name or password (401 Unauthorized)"
	default:
		c.text, c.help = "these credentials lack the permission ("+statusText(status)+")", "ask for access, or "+c.help+" as another user"
		c.note = "some servers also answer so for a package or a prefix that does not exist"
	}
	return c, true
}

// refusesLogin tells a wrong password from a token that was granted, but does not reach far enough. Both are a 401.
func (o *OCI) refusesLogin(err error) bool {
	scheme, _ := o.tokens.GetScheme(context.Background(), o.server.Reference.Host()) // known once a token is in hand
	return statusOf(err) == http.StatusUnauthorized && scheme != auth.SchemeBearer
}

// fault explains any other error.
func (o *OCI) fault(err error) cause {
	if response, ok := errors.AsType[*errcode.ErrorResponse](err); ok {
		c := cause{code: codeServer, text: "it answered " + statusText(response.StatusCode)}
		if len(response.Errors) > 0 {
			c.note = fmt.Sprintf("it says: %.200s", response.Errors[0].Message)
		} else if response.StatusCode == http.StatusBadRequest && o.server.PlainHTTP {
			c.help = "if it speaks HTTPS, write oci:// in place of oci+http://"
		}
		return c
	}
	c := cause{code: codeUnreachable, help: "check the location and the network, and try again; --offline uses what is in the cache"}
	certificate, untrusted := errors.AsType[*tls.CertificateVerificationError](err)
	operation, network := errors.AsType[*net.OpError](err)
	request, unsent := errors.AsType[*url.Error](err)
	switch {
	case os.IsTimeout(err) || errors.Is(err, os.ErrDeadlineExceeded):
		c.text = "the connection timed out"
	case errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF):
		c.text = "the connection was cut before the download was complete"
	case errors.Is(err, http.ErrSchemeMismatch):
		c.text, c.help = "it speaks plain HTTP", "if the network can be trusted, write oci+http:// in place of oci://"
	case untrusted:
		c.text, c.note = "its certificate cannot be trusted", strings.TrimPrefix(certificate.Err.Error(), "x509: ")
		c.help = "check the host's name and this machine's clock, or ask for the certificate to be renewed"
		if _, unknown := errors.AsType[x509.UnknownAuthorityError](err); unknown {
			c.help = "add the authority that signed it to the system's certificates, or on Linux, name its file in SSL_CERT_FILE"
		}
	case network:
		c.text = operation.Err.Error()
	case unsent:
		c.text = request.Err.Error()
	default:
		return cause{code: codeServer, text: err.Error()}
	}
	return c
}

func statusText(status int) string { return fmt.Sprintf("%d %s", status, http.StatusText(status)) }

func (o *OCI) offline(what string) error {
	return problem(codeOffline, "--offline forbids asking the registry %s for %s, and the cache cannot answer", o.location, what).
		Helpf("run the command once without --offline")
}
