package fsj

// The limits on what travels in one call, in each direction.
const (
	MaxValueDepth = 1000    // how deeply objects and pools may nest
	MaxValueParts = 100_000 // how many Values there may be in all
	MaxValueText  = 1 << 24 // how many UTF-16 units their strings may have in all
)

// A Value is an argument or a result on its way between programs: a copy, which encoding/json can write and read.
// Exactly one of Int, Bool, String and Class is set.
//
//	{"int": 3}   {"bool": true}   {"string": "ORD"}
//	{"class": "[1]Air.Ticket", "fields": [{"int": 3}]}
//	{"class": "[1]Air.Ticket", "qualifier": "pool", "members": [{"class": "[1]Air.Ticket", "fields": [{"int": 3}]}]}
//
// An object travels with its constructor's fields, and the receiver fills its pool and sequence fields by lookup.
type Value struct {
	Int       *int32  `json:"int,omitempty"`
	Bool      *bool   `json:"bool,omitempty"`
	String    *string `json:"string,omitempty"`
	Class     string  `json:"class,omitempty"`
	Fields    []Value `json:"fields,omitempty"`
	Qualifier string  `json:"qualifier,omitempty"` // "pool" or "sequence"; empty for an object
	Members   []Value `json:"members,omitempty"`
}
