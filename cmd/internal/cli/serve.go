package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"os/signal"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/batak-lang/batak/calculi"
	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/calculi/fsj/fsjhttp"
	"github.com/batak-lang/batak/diag"
	"github.com/batak-lang/batak/internal/driver/calculus"
	"github.com/batak-lang/batak/internal/driver/project"
)

const (
	codeCannotListen diag.Code = "cannot-listen"
	codeOpenServer   diag.Code = "open-server"
)

const loopback = "127.0.0.1"

type serveFlags struct {
	sourceFlags
	address     string
	partners    []string
	callTimeout time.Duration
	maxDepth    int
}

func (a *app) serveCommand() *cobra.Command {
	flags := serveFlags{address: loopback + ":0"}
	cmd := &cobra.Command{
		Use:   "serve [flags] [FILE]",
		Short: "Offer the services of an fsj program over HTTP",
		Long: "Check the project, or the whole program or bundle in FILE, and answer calls to its services until interrupted.\n" +
			"The URL goes to standard output once the server listens. There is no authentication.",
		Example: "  batak serve\n  batak serve airline.fsj --listen 7001",
		Args: func(cmd *cobra.Command, files []string) error {
			if flags.maxDepth < 1 || flags.maxDepth > calculi.MaxDepth {
				return usagef("--max-depth cannot be %d", flags.maxDepth).Helpf("give a number from 1 to %d", calculi.MaxDepth)
			}
			return flags.accept(cmd, files)
		},
		RunE: func(cmd *cobra.Command, files []string) error {
			server, err := a.server(cmd.Context(), files, flags)
			if err != nil {
				return err
			}
			server.CallTimeout, server.MaxDepth, server.Served = flags.callTimeout, flags.maxDepth, a.served
			return a.serve(cmd.Context(), server, flags.address)
		},
	}
	languageFlag(cmd, &flags.language, "the language of FILE")
	a.servicePathFlags(cmd)
	cmd.Flags().Func("listen", "listen at `ADDR`: HOST:PORT, or a port on loopback; 0, the default, picks a port", func(s string) (err error) {
		flags.address, err = parseAddress(s)
		return err
	})
	urlsFlag(cmd, &flags.partners, "export", "tell clients of the partner at `URL`")
	durationFlag(cmd, &flags.callTimeout, "call-timeout", "stop a call that has run for `TIME`", fsjhttp.DefaultCallTimeout)
	cmd.Flags().IntVar(&flags.maxDepth, "max-depth", fsjhttp.DefaultMaxDepth, "stop a call whose methods nest deeper than `N`")
	return cmd
}

// parseAddress takes a missing host for loopback, where package net would take it for every interface.
func parseAddress(s string) (string, error) {
	if !strings.Contains(s, ":") {
		s = ":" + s
	}
	host, port, err := net.SplitHostPort(s)
	if _, notAPort := strconv.ParseUint(port, 10, 16); err != nil || notAPort != nil {
		return "", usagef("expected HOST:PORT or a port, from 0 to 65535").Helpf("write, for example, --listen %s:7001", loopback)
	}
	return net.JoinHostPort(cmp.Or(host, loopback), port), nil
}

// server returns the services of the one file, or with no file, the project's.
func (a *app) server(ctx context.Context, files []string, flags serveFlags) (fsjhttp.Server, error) {
	if len(files) > 0 {
		return calculus.ServeFile(ctx, a.config, files[0], flags.language, flags.partners)
	}
	p, err := project.Open(a.config)
	if err != nil {
		return fsjhttp.Server{}, err
	}
	return calculus.Serve(ctx, p, flags.partners)
}

func (a *app) serve(ctx context.Context, server fsjhttp.Server, address string) error {
	// Whoever has read the URL may signal at once.
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second signal does not wait for the calls under way

	listener, url, err := a.listen(address)
	if err != nil {
		return err
	}
	defer func() { _ = listener.Close() }()
	services := append([]fsj.Service{}, server.Host.Services()...)
	for _, s := range services {
		a.Status("Serving", fmt.Sprintf("%s (%s)", s.Name, s.Classes[0]))
	}
	if err := a.result(url+"\n", struct {
		URL      string        `json:"url"`
		Services []fsj.Service `json:"services"`
	}{url, services}); err != nil {
		return err
	}
	if err := server.Serve(ctx, listener); err != nil {
		return err
	}
	a.Status("Stopped", url)
	return nil
}

// listen also returns a URL by which this machine reaches the listener.
func (a *app) listen(address string) (net.Listener, string, error) {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		for errors.Unwrap(err) != nil {
			err = errors.Unwrap(err)
		}
		return nil, "", diag.Errorf(codeCannotListen, nil, diag.Span{}, "cannot listen at %s: %v", address, err).
			Helpf("choose another address, or let the system pick a port with --listen 0")
	}
	bound := *listener.Addr().(*net.TCPAddr)
	if !bound.IP.IsLoopback() {
		a.Warn(diag.List{diag.Warningf(codeOpenServer, nil, diag.Span{}, "whoever can reach %s can call these services: there is no authentication", address)})
		if err := a.config.Denied(); err != nil {
			_ = listener.Close()
			return nil, "", err
		}
	}
	if bound.IP.IsUnspecified() {
		bound.IP = net.ParseIP(loopback)
	}
	return listener, "http://" + bound.String(), nil
}

func (a *app) served(service, method string, err error) {
	const longest = 100 // characters of a name that a client chose
	name := fmt.Sprintf("%.*s.%.*s", longest, service, longest, method)
	if err != nil {
		a.Status("Failed", fmt.Sprintf("%s: %.*v", name, 10*longest, err))
	} else {
		a.Status("Answered", name)
	}
}
