package ocitest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// Refuse answers with status wherever the path holds part.
func Refuse(part string, status int) Fault {
	return func(w http.ResponseWriter, r *http.Request, _ func() Answer) bool {
		if !strings.Contains(r.URL.Path, part) {
			return false
		}
		w.WriteHeader(status)
		return true
	}
}

// Once applies fault to the first request for each method and path, so that a second try succeeds.
func Once(fault Fault) Fault {
	var seen sync.Map
	return func(w http.ResponseWriter, r *http.Request, forward func() Answer) bool {
		_, again := seen.LoadOrStore(r.Method+r.URL.Path, true)
		return !again && fault(w, r, forward)
	}
}

// Cut drops the connection halfway through each blob of at least size bytes.
func Cut(size int) Fault {
	return onBlob(size, func(w http.ResponseWriter, _ *http.Request, a Answer) {
		a.send(w, a.Body[:len(a.Body)/2])
		panic(http.ErrAbortHandler)
	})
}

// Stall falls silent halfway through each blob of at least size bytes, until the client gives up.
func Stall(size int) Fault {
	return onBlob(size, func(w http.ResponseWriter, r *http.Request, a Answer) {
		a.send(w, a.Body[:len(a.Body)/2])
		<-r.Context().Done()
	})
}

// Alter changes one bit in each blob of at least size bytes.
func Alter(size int) Fault {
	return onBlob(size, func(w http.ResponseWriter, _ *http.Request, a Answer) {
		a.Body[len(a.Body)/2] ^= 1
		a.send(w, a.Body)
	})
}

func onBlob(size int, serve func(http.ResponseWriter, *http.Request, Answer)) Fault {
	return func(w http.ResponseWriter, r *http.Request, forward func() Answer) bool {
		if r.Method != http.MethodGet || !strings.Contains(r.URL.Path, "/blobs/") {
			return false
		}
		a := forward()
		if a.Status != http.StatusOK || len(a.Body) < max(size, 1) {
			return false
		}
		serve(w, r, a)
		return true
	}
}

// Silence never begins to answer.
func Silence(_ http.ResponseWriter, r *http.Request, _ func() Answer) bool {
	<-r.Context().Done()
	return true
}

// PageTags serves tag lists size tags at a time, which docker-registry does not do by itself.
func PageTags(size int) Fault {
	return func(w http.ResponseWriter, r *http.Request, forward func() Answer) bool {
		if !strings.HasSuffix(r.URL.Path, "/tags/list") {
			return false
		}
		last := r.URL.Query().Get("last")
		r.URL.RawQuery = ""
		var list struct {
			Name string   `json:"name"`
			Tags []string `json:"tags"`
		}
		if a := forward(); a.Status != http.StatusOK || json.Unmarshal(a.Body, &list) != nil {
			return false
		}
		slices.Sort(list.Tags)
		list.Tags = slices.DeleteFunc(list.Tags, func(tag string) bool { return tag <= last })
		if len(list.Tags) > size {
			list.Tags = list.Tags[:size]
			w.Header().Set("Link", fmt.Sprintf(`<%s?n=%d&last=%s>; rel="next"`, r.URL.Path, size, url.QueryEscape(list.Tags[size-1])))
		}
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(list) // the client may have left
		return true
	}
}

// HideTags makes the registry look empty until a manifest is put, as it does to the slower of two racing publishers.
func HideTags() Fault {
	var put atomic.Bool
	return func(w http.ResponseWriter, r *http.Request, _ func() Answer) bool {
		manifest := strings.Contains(r.URL.Path, "/manifests/")
		if manifest && r.Method == http.MethodPut {
			put.Store(true)
		}
		if put.Load() || !manifest && !strings.HasSuffix(r.URL.Path, "/tags/list") {
			return false
		}
		w.WriteHeader(http.StatusNotFound)
		return true
	}
}

// Gather holds back each blob of at least size bytes until n have been asked for, which a client that fetches one at a
// time never reaches.
func Gather(n, size int) Fault {
	var waiting atomic.Int64
	gathered := make(chan struct{})
	return onBlob(size, func(w http.ResponseWriter, r *http.Request, a Answer) {
		if waiting.Add(1) == int64(n) {
			close(gathered)
		}
		select {
		case <-gathered:
			a.send(w, a.Body)
		case <-r.Context().Done():
		}
	})
}
