package link

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A written interface can hide a method, and a dependent may then declare its namesake, which the JVM would take for
// an override. So it would a namesake of a method that a jar keeps to a package which the dependent has classes in.
// One of the two, with all that overrides it, becomes `name$hiddenN`.

// A methodKey identifies a declaration, even of a local class, whose symbols are made anew with each check of its body.
type methodKey struct {
	owner        types.ClassID
	name, params string
}

func keyOf(m *types.Method) methodKey {
	var params strings.Builder
	for _, t := range m.Params {
		writeErased(&params, t)
	}
	return methodKey{m.Owner.ID, m.Name, params.String()}
}

func writeErased(b *strings.Builder, t types.Type) {
	switch t := types.Erase(t).(type) {
	case *types.Array:
		b.WriteByte('[')
		writeErased(b, t.Elem)
	case *types.Named:
		id := t.Class.ID
		b.WriteString(id.Release.Package + ":" + strconv.Itoa(id.Release.Major) + ":" + id.Namespace + "." + id.Name + ";")
	default:
		b.WriteString(t.String() + ";")
	}
}

// Name returns the name of m on the JVM.
func (l *Linker) Name(m *types.Method) string {
	if renames := l.renames(); len(renames) > 0 {
		if name, ok := renames[keyOf(l.Method(m))]; ok {
			return name
		}
	}
	return m.Name
}

// RenamesKey returns a text that changes when a [Linker.Name] does, for the keys of caches. It is empty if no method is
// renamed. Only a whole program shows them, so a partial one has none, and what was written from it may not do.
func (l *Linker) RenamesKey() string {
	var lines []string
	for key, name := range l.renames() {
		lines = append(lines, fmt.Sprintf("%#v %s\n", key, name))
	}
	if len(lines) == 0 {
		return ""
	}
	slices.Sort(lines)
	sum := sha256.Sum256([]byte(strings.Join(lines, "")))
	return hex.EncodeToString(sum[:])
}

// namesakes is the search for methods to rename.
type namesakes struct {
	*Linker
	classes []*types.Class
	parent  map[*types.Method]*types.Method // a union-find structure: methods that override one another keep one name
}

func (l *Linker) separateNamesakes() map[methodKey]string {
	ids := slices.SortedFunc(maps.Keys(l.program.Releases), func(a, b types.ReleaseID) int { return strings.Compare(a.String(), b.String()) })
	hides := func(id types.ReleaseID) bool { return id.Versioned() && l.program.Origins.Written(id) != nil }
	if l.program.Partial || !l.program.BesideJar && !slices.ContainsFunc(ids, hides) {
		return nil
	}
	n := &namesakes{Linker: l, parent: map[*types.Method]*types.Method{}}
	for _, id := range ids {
		for _, code := range l.program.Releases[id].Classes() {
			n.enter(code)
		}
	}
	return n.separate()
}

// enter adds a class and all those within it. A local class can have a namesake as well as any other, and a lambda
// can tie the methods of two interfaces together, so the bodies count.
func (n *namesakes) enter(code typed.Class) {
	c := code.Symbol()
	n.classes = append(n.classes, c)
	for _, o := range n.program.Origins.Overrides(c) {
		n.join(o.By, o.Overridden)
	}
	for _, body := range typed.Bodies(code) {
		typed.Walk(body.Block, func(node typed.Node) bool {
			if local := typed.DeclaredClass(node); local != nil {
				n.enter(local)
			} else if lambda, ok := node.(*typed.Lambda); ok {
				for _, m := range lambda.Implements[1:] {
					n.join(m, lambda.Implements[0])
				}
			}
			return true
		})
	}
	for _, member := range code.Nested() {
		n.enter(member)
	}
}

func (n *namesakes) head(m *types.Method) *types.Method {
	for n.parent[m] != nil {
		m = n.parent[m]
	}
	return m
}

// join keeps a method whose name is fixed at the head.
func (n *namesakes) join(a, b *types.Method) {
	if a, b = n.head(n.Method(a)), n.head(n.Method(b)); a == b {
		return
	}
	if n.hasFixedName(a) {
		a, b = b, a
	}
	n.parent[a] = b
}

// isCompiled reports whether c comes from the Java library or a jar.
func (n *namesakes) isCompiled(c *types.Class) bool {
	return c.ID.Release.IsJDK() || n.program.Releases[c.ID.Release] == nil
}

// hasFixedName reports whether code that batak does not write knows m by its name.
func (n *namesakes) hasFixedName(m *types.Method) bool {
	isAccessor := m.Owner.Kind == types.KindRecord && len(m.Params) == 0 && m.Owner.Members().Field(m.Name) != nil
	return n.isCompiled(m.Owner) || m.Flags.Has(types.Implicit|types.Native) || isAccessor || n.publicInObject(m) != nil
}

func (n *namesakes) separate() map[methodKey]string {
	names, counts := map[*types.Method]string{}, map[string]int{}
	for _, c := range n.classes {
		n.eachPair(c, func(lower, upper *types.Method) {
			keep, move := n.head(lower), n.head(upper)
			if n.hasFixedName(move) {
				keep, move = move, keep
			}
			if keep != move && !n.hasFixedName(move) && names[keep] == "" && names[move] == "" {
				counts[move.Name]++
				names[move] = move.Name + "$hidden" + strconv.Itoa(counts[move.Name])
			}
		})
	}
	renames := map[methodKey]string{}
	for _, m := range slices.AppendSeq(slices.Collect(maps.Keys(n.parent)), maps.Keys(names)) {
		if name := names[n.head(m)]; name != "" {
			renames[keyOf(m)] = name
		}
	}
	return renames
}

// eachPair visits the methods of different releases that meet in c with one name and the same erased parameters.
func (n *namesakes) eachPair(c *types.Class, visit func(lower, upper *types.Method)) {
	underWritten := n.isUnderWritten(c)
	if !underWritten && !n.program.BesideJar {
		return
	}
	met := map[string][]*types.Method{}
	for _, ancestor := range n.Ancestors(c) {
		for _, upper := range ancestor.Members().Methods {
			if ancestor != c && !n.isInherited(upper) {
				continue
			}
			for _, lower := range met[upper.Name] {
				if lower.Owner != upper.Owner && SameParams(lower.Params, upper.Params) && n.mayCollide(lower, upper, underWritten) {
					visit(lower, upper)
				}
			}
			met[upper.Name] = append(met[upper.Name], upper)
		}
	}
}

func (n *namesakes) isInherited(m *types.Method) bool {
	if m.Flags.Has(types.Private) || m.Flags.Has(types.Static) && m.Owner.IsInterface() {
		return false
	}
	return !n.isCompiled(m.Owner) || m.Flags.Has(types.Public|types.Protected) || n.program.BesideJar && !m.Owner.ID.Release.IsJDK()
}

// mayCollide rules out the pairs that Java itself keeps apart: two static methods, and those of one release of which
// the upper has package access.
func (n *namesakes) mayCollide(lower, upper *types.Method, underWritten bool) bool {
	if (lower.Flags & upper.Flags).Has(types.Static) {
		return false
	}
	if n.isCompiled(upper.Owner) && !upper.Flags.Has(types.Public|types.Protected) {
		return lower.Owner.ID.Namespace == upper.Owner.ID.Namespace
	}
	return underWritten && (lower.Owner.ID.Release != upper.Owner.ID.Release || n.MethodAccess(upper) != 0)
}
