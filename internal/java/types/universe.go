package types

import (
	"maps"
	"sync"
	"sync/atomic"
)

// A Library is the one way in which the checker sees classes that it is not checking: a dependency's interface,
// the Java library, or compiled class files. It is safe for concurrent use, and returns the same *Class each time.
type Library interface {
	// Class returns the top-level class, or nil.
	Class(namespace, name string) *Class
	// HasNamespace reports whether any class lies directly in the namespace.
	HasNamespace(namespace string) bool
	// ClassIDs lists the top-level classes in a fixed order, without loading them.
	ClassIDs() []ClassID
}

// A Universe is what the releases of one build share: the Java library and one another's interfaces.
// The relations between types are its methods, since they need Object and its kin. It is safe for concurrent use.
type Universe struct {
	mu        sync.RWMutex
	libraries map[ReleaseID]Library
	lang      sync.Map // simple name -> *Class
	boxes     [Double + 1]atomic.Pointer[Named]
	object    func() *Named
	string    func() *Named
}

// NewUniverse returns a universe without libraries. The Java library must be added before any other use.
func NewUniverse() *Universe {
	u := &Universe{libraries: map[ReleaseID]Library{}}
	u.object = sync.OnceValue(func() *Named { return u.Lang("Object").Raw() })
	u.string = sync.OnceValue(func() *Named { return u.Lang("String").Raw() })
	return u
}

// Fork returns a universe with the same libraries, and so the same classes, until one is replaced in either.
func (u *Universe) Fork() *Universe {
	u.mu.RLock()
	defer u.mu.RUnlock()
	fork := NewUniverse()
	maps.Copy(fork.libraries, u.libraries)
	return fork
}

// Add makes lib what other releases see of the release id.
func (u *Universe) Add(id ReleaseID, lib Library) {
	u.mu.Lock()
	defer u.mu.Unlock()
	u.libraries[id] = lib
}

// Library returns what other releases see of a release, or nil if the build does not hold it.
func (u *Universe) Library(id ReleaseID) Library {
	u.mu.RLock()
	defer u.mu.RUnlock()
	return u.libraries[id]
}

// JDK returns a top-level class of the Java library, or nil.
func (u *Universe) JDK(namespace, name string) *Class {
	return u.Library(ReleaseID{}).Class(namespace, name)
}

// Lang returns a class of java.lang, or nil.
func (u *Universe) Lang(name string) *Class {
	if c, ok := u.lang.Load(name); ok {
		return c.(*Class)
	}
	c := u.JDK("java.lang", name)
	u.lang.Store(name, c)
	return c
}

// Object returns the type java.lang.Object.
func (u *Universe) Object() *Named { return u.object() }

// StringType returns the type java.lang.String.
func (u *Universe) StringType() *Named { return u.string() }

// RecordSuper returns the superclass of a record. In a Java that has no records, where one is an error, that is Object.
func (u *Universe) RecordSuper() *Named {
	if record := u.Lang("Record"); record != nil {
		return record.Raw()
	}
	return u.Object()
}
