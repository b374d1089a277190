package registry

import (
	"context"
	"net"
	"net/http"
	"time"

	"oras.land/oras-go/v2/registry/remote/auth"
	"oras.land/oras-go/v2/registry/remote/retry"
)

const (
	maxRetries = 4
	maxWait    = 10 * time.Second
)

func (o *OCI) newClient(timeout, backoff time.Duration) *auth.Client {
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
		Cache:      o.tokens,
		Credential: o.login.credential,
	}
	client.SetUserAgent("batak")
	return client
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
