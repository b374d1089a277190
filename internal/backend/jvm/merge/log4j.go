package merge

import (
	"encoding/binary"
	"maps"
	"slices"
)

// joinLog4jPlugins joins Log4j's lists of plugins, which a DataOutputStream wrote: a count of categories, each with
// its name and a count of plugins, each with its key, class and name and two flags. The first of a key counts.
func joinLog4jPlugins(contents [][]byte) ([]byte, bool) {
	categories := map[string]map[string]string{} // names, keys and the rest are all kept as written
	for _, content := range contents {
		in := dataInput{rest: content}
		for n := in.count(); n > 0 && !in.short; n-- {
			name := in.utf()
			if categories[name] == nil {
				categories[name] = map[string]string{}
			}
			for n := in.count(); n > 0 && !in.short; n-- {
				if key, plugin := in.utf(), in.utf()+in.utf()+in.take(2); categories[name][key] == "" {
					categories[name][key] = plugin
				}
			}
		}
		if in.short {
			return nil, false
		}
	}
	out := binary.BigEndian.AppendUint32(nil, uint32(len(categories)))
	for _, name := range slices.Sorted(maps.Keys(categories)) {
		plugins := categories[name]
		out = binary.BigEndian.AppendUint32(append(out, name...), uint32(len(plugins)))
		for _, key := range slices.Sorted(maps.Keys(plugins)) {
			out = append(out, key+plugins[key]...)
		}
	}
	return out, true
}

// A dataInput gives zeros once it has run short.
type dataInput struct {
	rest  []byte
	short bool
}

func (in *dataInput) take(n int) string {
	if n > len(in.rest) {
		in.rest, in.short = make([]byte, n), true
	}
	taken := string(in.rest[:n])
	in.rest = in.rest[n:]
	return taken
}

func (in *dataInput) count() uint32 { return binary.BigEndian.Uint32([]byte(in.take(4))) }

// utf returns a string with the length that precedes it.
func (in *dataInput) utf() string {
	length := in.take(2)
	return length + in.take(int(binary.BigEndian.Uint16([]byte(length))))
}
