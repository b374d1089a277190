package jar

import (
	"encoding/binary"
	"iter"
	"sort"
	"strings"

	"github.com/batak-lang/batak/internal/sys/text"
)

// An index says where the files of a jar are. It is searched in the form in which it is stored, so opening one costs
// no more than reading it.
type index struct {
	rows  []byte // one for each file, sorted by name
	names string // end to end
}

// The words of a row. A byte for the method follows them.
const (
	nameEndWord = iota
	offsetWord
	lengthWord
	sizeWord
	crcWord
	rowSize = 4*iota + 1
)

// newIndex takes what [List] gives, whose limits make every number fit a word.
func newIndex(entries []Entry) index {
	rows, names := make([]byte, 0, rowSize*len(entries)), []byte(nil)
	for _, e := range entries {
		names = append(names, e.Name...)
		for _, word := range [...]uint32{uint32(len(names)), e.offset, uint32(len(e.packed)), uint32(e.size), e.crc} {
			rows = binary.LittleEndian.AppendUint32(rows, word)
		}
		rows = append(rows, byte(e.method()))
	}
	return index{rows, text.String(names)}
}

func (x index) count() int { return len(x.rows) / rowSize }

func (x index) word(row, word int) uint32 {
	return binary.LittleEndian.Uint32(x.rows[row*rowSize+4*word:])
}

func (x index) name(row int) string {
	if row == 0 {
		return x.names[:x.word(0, nameEndWord)]
	}
	return x.names[x.word(row-1, nameEndWord):x.word(row, nameEndWord)]
}

// entry returns an entry without its bytes, and how many those are.
func (x index) entry(row int) (Entry, uint32) {
	return Entry{
		Name: x.name(row), deflated: x.rows[(row+1)*rowSize-1] != 0,
		size: uint64(x.word(row, sizeWord)), crc: x.word(row, crcWord), offset: x.word(row, offsetWord),
	}, x.word(row, lengthWord)
}

// find returns the row of a name, or else the row that would follow it.
func (x index) find(name string) (row int, found bool) {
	return sort.Find(x.count(), func(row int) int { return strings.Compare(name, x.name(row)) })
}

func (x index) under(prefix string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for row, _ := x.find(prefix); row < x.count(); row++ {
			if name := x.name(row); !strings.HasPrefix(name, prefix) || !yield(name) {
				return
			}
		}
	}
}

// in yields the names of the files in one folder. It steps over each folder below with one search, since every jar is
// asked about the likes of "org".
func (x index) in(folder string) iter.Seq[string] {
	prefix := strings.TrimPrefix(folder+"/", "/")
	return func(yield func(string) bool) {
		for row, _ := x.find(prefix); row < x.count(); {
			rest, inside := strings.CutPrefix(x.name(row), prefix)
			below, _, nested := strings.Cut(rest, "/")
			switch {
			case !inside:
				return
			case nested:
				row, _ = x.find(prefix + below + "0") // the character after the slash
			case yield(x.name(row)):
				row++
			default:
				return
			}
		}
	}
}

// ending yields the names that end in suffix. It searches all names as one text.
func (x index) ending(suffix string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for from := 0; ; {
			at := strings.Index(x.names[from:], suffix)
			if at < 0 {
				return
			}
			from += at + 1
			end := uint32(from - 1 + len(suffix))
			row := sort.Search(x.count(), func(row int) bool { return x.word(row, nameEndWord) >= end })
			if name := x.name(row); x.word(row, nameEndWord) == end && len(name) >= len(suffix) && !yield(name) {
				return
			}
		}
	}
}
