package linkage

import "slices"

// Loadable returns the names of the classes that a program may come to load, if it uses all that the entries hold.
//
// Unlike [Linker.Reached] it would rather have too many: a class brings all that it names, in whichever jar. Some jars
// are used only by reflection, so one that lists a service, or to which nothing leads, counts as an entry.
func Loadable(entries, jars []*Summary) map[string]bool {
	loadable, entered := map[string]bool{}, map[*Summary]bool{}
	enter := func(names []string) {
		for len(names) > 0 {
			name := names[len(names)-1]
			if names = names[:len(names)-1]; loadable[name] {
				continue
			}
			loadable[name] = true
			for _, s := range jars {
				if s.Has(name) {
					entered[s], names = true, append(names, s.decode(name).named()...)
				}
			}
		}
	}
	for _, s := range jars {
		if len(s.services) > 0 || slices.Contains(entries, s) {
			enter(s.Classes())
		}
	}
	for _, s := range slices.DeleteFunc(slices.Clone(jars), func(s *Summary) bool { return entered[s] }) {
		enter(s.Classes())
	}
	return loadable
}

// named returns the classes that c extends, and those that its members name.
func (c *class) named() []string {
	names := slices.Clone(c.supertypes())
	for i := range c.members {
		names = append(names, c.members[i].named()...)
	}
	return names
}
