package decl

import "github.com/batak-lang/batak/internal/java/types"

// declarations is a release's own top-level classes as a types.Library.
type declarations struct{ *Release }

func (d declarations) Class(namespace, name string) *types.Class { return d.ownClass(namespace, name) }

func (d declarations) HasNamespace(namespace string) bool { return d.namespaces[namespace] }

func (d declarations) ClassIDs() (ids []types.ClassID) {
	for _, c := range d.classes {
		if c.Outer == nil {
			ids = append(ids, c.Symbol.ID)
		}
	}
	for _, s := range d.config.Shelved {
		for _, name := range s.Classes {
			ids = append(ids, types.ClassID{Release: d.ID(), Namespace: s.Namespace, Name: name})
		}
	}
	return ids
}
