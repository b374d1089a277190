package registry

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"sync"
	"sync/atomic"
	"time"

	"oras.land/oras-go/v2/registry/remote/auth"
	"oras.land/oras-go/v2/registry/remote/credentials"
	"oras.land/oras-go/v2/registry/remote/credentials/trace"
)

// A login is the user's credential for one server. It is looked up only if the server asks who is there, and only
// once: a server may want a token for each repository, and a helper may be slow, or ask the user each time.
type login struct {
	lookUp       func() (auth.Credential, error)
	asked, found atomic.Bool
}

// A loginError words its cause anew, since the original could quote the configuration or a helper's output.
type loginError struct{ cause, help string }

func (e *loginError) Error() string { return e.cause }

func newLogin(host string, timeout time.Duration) *login {
	return &login{lookUp: sync.OnceValues(func() (auth.Credential, error) { return dockerCredential(host, timeout) })}
}

// credential is an auth.CredentialFunc. The client takes a challenge from no other host than the server's.
func (l *login) credential(context.Context, string) (auth.Credential, error) {
	credential, err := l.lookUp()
	l.asked.Store(true)
	l.found.Store(credential != auth.EmptyCredential)
	return credential, err
}

func dockerCredential(host string, timeout time.Duration) (auth.Credential, error) {
	store, err := credentials.NewStoreFromDocker(credentials.StoreOptions{})
	if err != nil {
		return auth.EmptyCredential, &loginError{"the Docker configuration cannot be read, or is not valid JSON", "correct config.json in $DOCKER_CONFIG, or else in ~/.docker"}
	}
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	var helper atomic.Pointer[string]
	ctx = trace.WithExecutableTrace(ctx, &trace.ExecutableTrace{ExecuteStart: func(name, _ string) { helper.Store(&name) }})

	// A helper that is killed may leave a child which holds its output open, so nothing waits for that.
	var credential auth.Credential
	done := make(chan error, 1)
	go func() {
		var err error
		credential, err = credentials.Credential(store)(ctx, host)
		done <- err
	}()
	select {
	case err = <-done:
		if err == nil {
			return credential, nil
		}
	case <-ctx.Done():
	}

	name := helper.Load()
	switch {
	case name == nil:
		return auth.EmptyCredential, &loginError{fmt.Sprintf("the entry for %s in %s is not valid", host, store.ConfigPath()),
			"run `docker login " + host + "`, or give \"auth\" USER:PASSWORD in base64"}
	case errors.Is(err, exec.ErrNotFound):
		return auth.EmptyCredential, &loginError{"the credential helper " + *name + " is not on the PATH",
			"install it, or take it out of " + store.ConfigPath()}
	}
	outcome := "failed"
	if ctx.Err() != nil {
		outcome = "gave no answer in " + timeout.String()
	}
	return auth.EmptyCredential, &loginError{"the credential helper " + *name + " " + outcome,
		fmt.Sprintf("its output may hold a secret, and is not shown: see it with `echo %s | %s get`", host, *name)}
}
