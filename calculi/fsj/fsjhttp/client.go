package fsjhttp

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"

	"github.com/batak-lang/batak/calculi/fsj"
)

// An unavailable is a failure after which another member may be tried.
type unavailable struct{ error }

func (unavailable) Is(target error) bool { return target == fsj.ErrUnavailable }

// list asks one server for its services and partners.
func (p *Path) list(ctx context.Context, server string) (listing, error) {
	data, err := p.exchange(ctx, http.MethodGet, server+listRoute, nil, maxListing)
	if err != nil {
		return listing{}, err
	}
	l, err := decode[listing](data)
	if err != nil {
		return listing{}, unreadable(err)
	}
	for _, s := range l.Services {
		for _, name := range append([]string{s.Name}, s.Classes...) {
			if name == "" || shown(name) != name { // names go into values and traces
				return listing{}, unreadable(fmt.Errorf(`"%s" is not a name`, shown(name)))
			}
		}
	}
	return l, nil
}

// remote makes a member of a pool from a service that server lists.
func (p *Path) remote(server string, s fsj.Service) fsj.Remote {
	s.Origin = server
	return fsj.Remote{Service: s, Call: func(ctx context.Context, method string, args []fsj.Value) (fsj.Value, error) {
		hops, _ := ctx.Value(hopsKey{}).(int)
		return p.call(ctx, server, call{header{protocol}, s.Name, method, append([]fsj.Value{}, args...), hops})
	}}
}

func (p *Path) call(ctx context.Context, server string, c call) (fsj.Value, error) {
	data, err := encode(c)
	if err != nil {
		return fsj.Value{}, fmt.Errorf("cannot send the call: %w", err)
	}
	if data, err = p.exchange(ctx, http.MethodPost, server+callRoute, data, maxBody); err != nil {
		return fsj.Value{}, err
	}
	a, err := decode[answer](data)
	if err == nil && a.Result == nil {
		err = errors.New("it has no result")
	}
	if err != nil {
		return fsj.Value{}, unreadable(err)
	}
	return *a.Result, nil
}

// exchange makes one request, and returns the body of an answer with the status 200. It uses the transport without
// an http.Client, so it follows no redirect.
func (p *Path) exchange(ctx context.Context, method, target string, body []byte, limit int) ([]byte, error) {
	timed, cancel := context.WithTimeout(ctx, p.timeout())
	defer cancel()
	request, err := http.NewRequestWithContext(timed, method, target, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	if body != nil {
		request.Header.Set("Content-Type", mediaType)
	}
	response, err := p.transport().RoundTrip(request)
	if err != nil {
		return nil, p.unreached(ctx, timed, err)
	}
	defer func() { _ = response.Body.Close() }()
	data, err := io.ReadAll(io.LimitReader(response.Body, int64(limit)+1))
	switch {
	case response.StatusCode != http.StatusOK:
		return nil, refusal(response.StatusCode, data)
	case err != nil:
		return nil, p.unreached(ctx, timed, err)
	case len(data) > limit:
		return nil, unreadable(tooLarge(limit))
	}
	return data, nil
}

// unreached words a failure of the network. The end of the caller's own context is not the server's failure.
func (p *Path) unreached(caller, timed context.Context, err error) error {
	switch {
	case caller.Err() != nil:
		return caller.Err()
	case timed.Err() != nil:
		return unavailable{fmt.Errorf("no answer within %v", p.timeout())}
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return unavailable{errors.New("the connection was dropped")}
	case errors.As(err, new(tls.RecordHeaderError)):
		return unavailable{errors.New("the server does not speak https; the URL of `batak serve` starts with http://")}
	}
	for { // leave out the layers that only repeat the address
		switch err.(type) {
		case *url.Error, *net.OpError, *os.SyscallError:
			err = errors.Unwrap(err)
		default:
			return unavailable{errors.New(shown(err.Error()))}
		}
	}
}

// refusal words an answer whose status is not 200.
func refusal(status int, body []byte) error {
	text := fmt.Sprintf("HTTP %d %s", status, http.StatusText(status))
	switch a, err := decode[answer](body); {
	case status/100 == 3:
		text += ": redirects are not followed"
	case err != nil || a.Error == "":
	case status == http.StatusUnprocessableEntity:
		text = shown(a.Error)
	default:
		text += ": " + shown(a.Error)
	}
	if status >= http.StatusInternalServerError {
		return unavailable{errors.New(text)}
	}
	return errors.New(text)
}

func unreadable(err error) error { return fmt.Errorf("cannot use the server's answer: %w", err) }
