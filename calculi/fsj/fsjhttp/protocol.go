// Package fsjhttp is ServiceJ's Service Path over HTTP. A [Server] exports the services of an [fsj.Host], and a [Path]
// imports those of any number of servers.
//
// There are two requests. GET /services lists a server's services and its partners, and POST /call runs one method.
// Every body is a JSON object that states the version of the protocol. The status of a call decides failover: after a
// 5xx, or no whole answer in time, another member may be tried; anything else is final.
//
// Neither side trusts the other with its memory, its time or its terminal, but there is no authentication: whoever can
// reach a server can call its services.
package fsjhttp

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/batak-lang/batak/calculi/fsj"
	"github.com/batak-lang/batak/diag"
)

const (
	protocol = 1

	listRoute = "/services"
	callRoute = "/call"
	mediaType = "application/json"

	maxListing = 1 << 20 // bytes in a list of services, or in a file of URLs
	maxBody    = 4 << 20 // bytes in a call, and in its answer
	maxHops    = 16      // servers that may be waiting on one another for one call
	maxShown   = 1000    // characters of another program's text in a message
)

// A header starts every body.
type header struct {
	Protocol int `json:"protocol"`
}

// A listing answers GET /services.
type listing struct {
	header
	Server   string        `json:"server,omitempty"` // the same by whatever URL the server is reached
	Services []fsj.Service `json:"services"`
	Partners []string      `json:"partners"`
}

// A call is the body of POST /call.
type call struct {
	header
	Service string      `json:"service"`
	Method  string      `json:"method"`
	Args    []fsj.Value `json:"args"`
	Hops    int         `json:"hops,omitempty"` // how many servers this call is made on behalf of
}

// An answer holds the result of a call, or why a request has none.
type answer struct {
	header
	Result *fsj.Value `json:"result,omitempty"`
	Error  string     `json:"error,omitempty"`
}

// hopsKey finds, in the context of a call that is being served, the Hops of the calls that it makes.
type hopsKey struct{}

// encode leaves HTML's characters alone: escaped, they would take six bytes of the limit each.
func encode[T listing | call | answer](body T) ([]byte, error) {
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(body); err != nil {
		return nil, err
	}
	if data.Len() > maxBody {
		return nil, tooLarge(maxBody)
	}
	return data.Bytes(), nil
}

// decode looks at the version first, since the rest of a newer body may have any shape.
func decode[T listing | call | answer](data []byte) (body T, err error) {
	var h header
	switch err := json.Unmarshal(data, &h); {
	case err != nil || h.Protocol < protocol:
		return body, fmt.Errorf(`expected a JSON object with "protocol": %d`, protocol)
	case h.Protocol > protocol:
		return body, fmt.Errorf("found protocol %d, but this batak speaks only protocol %d", h.Protocol, protocol)
	}
	err = json.Unmarshal(data, &body)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = fmt.Errorf("%s cannot be a JSON %s", shown(wrong.Field), shown(wrong.Value))
	}
	return body, err
}

func tooLarge(limit int) error { return fmt.Errorf("it is larger than the limit of %d MiB", limit>>20) }

// shown makes another program's text fit for a message: one line, of bounded length, that a terminal does not obey.
func shown(text string) string {
	short := fmt.Sprintf("%.*s", maxShown, text)
	if len(short) < len(text) {
		short += "…"
	}
	return diag.Printable(short)
}
