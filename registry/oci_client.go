package registry

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"sync"
	"time"

	"oras.land/oras-go/v2/registry/remote/auth"
	"oras.land/oras-go/v2/registry/remote/credentials"
	"oras.land/oras-go/v2/registry/remote/errcode"
	"oras.land/oras-go/v2/registry/remote/retry"

	"github.com/batak-lang/batak/diag"
)

const (
	maxRetries = 4
	maxWait    = 10 * time.Second
)

var (
	errEndlessList = errors.New("its list does not end")
	// errCredentials stands for the cause, whose text could quote the configuration or a helper's output.
	errCredentials = errors.New("the Docker configuration or its credential helper failed")
)

func newClient(timeout, backoff time.Duration) *auth.Client {
	transport := &http.Transport{Proxy: http.ProxyFromEnvironment, MaxIdleConnsPerHost: parallelWrites, IdleConnTimeout: timeout / 2}
	transport.DialContext = func(ctx context.Context, network, address string) (net.Conn, error) {
		conn, err := (&net.Dialer{Timeout: timeout}).DialContext(ctx, network, address)
		if err != nil {
			return nil, err
		}
		return watchedConn{conn, timeout}, nil
	}
	policy := &retry.GenericPolicy{
		Retryable: func(response *http.Response, err error) (bool, error) {
			if err != nil {
				return false, err
			}
			return response.StatusCode == http.StatusTooManyRequests || response.StatusCode >= 500 && response.StatusCode != http.StatusNotImplemented, nil
		},
		Backoff: retry.ExponentialBackoff(backoff, 2, 0.1), MinWait: backoff, MaxWait: maxWait, MaxRetry: maxRetries,
	}
	client := &auth.Client{
		Client:     &http.Client{Transport: &retry.Transport{Base: transport, Policy: func() retry.Policy { return policy }}},
		Cache:      auth.NewCache(),
		Credential: dockerCredentials(timeout),
	}
	client.SetUserAgent("batak")
	return client
}

// dockerCredentials reads the configuration only once a server asks who is there.
func dockerCredentials(timeout time.Duration) auth.CredentialFunc {
	open := sync.OnceValues(func() (*credentials.DynamicStore, error) {
		return credentials.NewStoreFromDocker(credentials.StoreOptions{})
	})
	return func(ctx context.Context, host string) (auth.Credential, error) {
		ctx, cancel := context.WithTimeout(ctx, timeout)
		defer cancel()
		if store, err := open(); err == nil {
			if credential, err := credentials.Credential(store)(ctx, host); err == nil {
				return credential, nil
			}
		}
		return auth.EmptyCredential, errCredentials
	}
}

// A watchedConn fails once nothing has moved either way for a while, so a slow transfer lasts and a stalled one ends.
type watchedConn struct {
	net.Conn
	timeout time.Duration
}

func (c watchedConn) Read(p []byte) (int, error) {
	_ = c.SetDeadline(time.Now().Add(c.timeout)) // it fails only on a closed connection, which Read reports
	return c.Conn.Read(p)
}

func (c watchedConn) Write(p []byte) (int, error) {
	_ = c.SetDeadline(time.Now().Add(c.timeout))
	return c.Conn.Write(p)
}

// statusOf returns the HTTP status behind an error, or 0.
func statusOf(err error) int {
	if response, ok := errors.AsType[*errcode.ErrorResponse](err); ok {
		return response.StatusCode
	}
	return 0
}

// failure words why an action, such as "read Base 1.0.0", failed. It shows no URL, since one may carry a token.
func (o *OCI) failure(err error, action string) error {
	if _, worded := errors.AsType[*diag.Diagnostic](err); worded || errors.Is(err, context.Canceled) {
		return err
	}
	report := func(code diag.Code, cause string) *diag.Diagnostic {
		return problem(code, "cannot %s in the registry %s: %s", action, o.location, cause)
	}
	const again = "check the location and the network, and try again; --offline uses what is in the cache"
	status, login := statusOf(err), "run `docker login "+o.server.Reference.Registry+"`"
	operation, network := errors.AsType[*net.OpError](err)
	switch {
	case errors.Is(err, errCredentials):
		return report(codeDenied, errCredentials.Error()).Helpf("%s", login)
	case errors.Is(err, auth.ErrBasicCredentialNotFound):
		return report(codeDenied, "it asks for a password, and none is stored").Helpf("%s", login)
	case status == http.StatusUnauthorized:
		return report(codeDenied, "it refused the user name or password (401 Unauthorized)").Helpf("%s", login)
	case status == http.StatusForbidden:
		return report(codeDenied, "these credentials lack the permission (403 Forbidden)").Helpf("ask for access, or %s as another user", login)
	case status != 0:
		d := problem(codeServer, "cannot %s in the registry %s: it answered %d %s", action, o.location, status, http.StatusText(status))
		if response, _ := errors.AsType[*errcode.ErrorResponse](err); len(response.Errors) > 0 {
			d.Notef("it says: %.200s", response.Errors[0].Message)
		}
		return d
	case os.IsTimeout(err) || errors.Is(err, os.ErrDeadlineExceeded):
		return report(codeUnreachable, "the connection timed out").Helpf(again)
	case errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF):
		return report(codeUnreachable, "the connection was cut before the download was complete").Helpf(again)
	case errors.Is(err, http.ErrSchemeMismatch):
		return report(codeUnreachable, "it speaks plain HTTP").Helpf("if the network can be trusted, write oci+http:// in place of oci://")
	case network:
		return report(codeUnreachable, operation.Err.Error()).Helpf(again)
	}
	if request, ok := errors.AsType[*url.Error](err); ok {
		return report(codeUnreachable, request.Err.Error()).Helpf(again)
	}
	return report(codeServer, err.Error())
}

func (o *OCI) offline(what string) error {
	return problem(codeOffline, "--offline forbids asking the registry %s for %s, and the cache cannot answer", o.location, what).
		Helpf("run the command once without --offline")
}
