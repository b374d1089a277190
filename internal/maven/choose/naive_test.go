package choose

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// A user is a jar that asks for one version of x, needs one member of it, and may hand its types to a later user.
type user struct{ version, member, partner int }

// A puzzle is some users, and the members that each version of x has, as bits. Version 0 is not used.
type puzzle struct {
	users   []user
	members [5]uint
}

func newPuzzle(random *rand.Rand) (p puzzle) {
	for v := range p.members {
		p.members[v] = random.UintN(8)
	}
	count := 2 + random.IntN(4)
	for i := range count {
		u := user{version: 1 + random.IntN(4), member: random.IntN(3), partner: i}
		if random.IntN(3) == 0 {
			u.partner += random.IntN(count - i)
		}
		p.users = append(p.users, u)
	}
	return p
}

func (p puzzle) world() (w *world, roots []string) {
	w = &world{shelf: shelf{}}
	for v, bits := range p.members {
		for m := range 3 {
			if bits>>m&1 == 1 {
				w.shelf[fmt.Sprint("x:", v)] += fmt.Sprint(" +m", m)
			}
		}
	}
	for i, u := range p.users {
		roots = append(roots, fmt.Sprintf("u%d:1", i))
		w.shelf[roots[i]] = fmt.Sprintf("x:%d x.m%d x~u%d", u.version, u.member, u.partner)
	}
	return w, roots
}

// naive tries every way to give the users versions, and returns the best: one version for all, else the highest for
// each. It returns nil if there is none.
func (p puzzle) naive() (best []int) {
	var asked []int
	for _, u := range p.users {
		asked = append(asked, u.version)
	}
	score := func(got []int) (sum int) {
		for _, v := range got {
			sum += v
		}
		if len(got) > 0 && slices.Min(got) == slices.Max(got) {
			sum += 100
		}
		return sum
	}
	for code := range 1 << (2 * len(p.users)) {
		got := make([]int, len(p.users))
		for i := range got {
			got[i] = 1 + code>>(2*i)&3
		}
		works := true
		for i, u := range p.users {
			has := func(v int) bool { return p.members[v]>>u.member&1 == 1 }
			works = works && slices.Contains(asked, got[i]) && (has(got[i]) || !has(u.version)) && got[i] == got[u.partner]
		}
		if works && score(got) > score(best) {
			best = got
		}
	}
	return best
}

func TestAgreesWithNaiveSearch(t *testing.T) {
	random, kinds := rand.New(rand.NewPCG(1, 1)), map[int]int{}
	for range 300 {
		p := newPuzzle(random)
		w, roots := p.world()
		s, conflict := w.choose(t, strings.Join(roots, " "))
		var got []int
		if conflict == nil {
			for _, e := range s.Roots[0].Edges {
				got = append(got, e.To.Edges[0].To.Version.Major())
			}
		}
		if want := p.naive(); !slices.Equal(got, want) {
			t.Fatalf("%v: the users get %v, want %v", w.shelf, got, want)
		}
		kinds[len(slices.Compact(slices.Sorted(slices.Values(got))))]++
	}
	if kinds[0] == 0 || kinds[1] == 0 || kinds[2] == 0 {
		t.Errorf("the puzzles lack refusals, single releases or splits: %v", kinds)
	}
}

// tangle returns a world in which any release may depend on, use and hand types to any artifact, in cycles too.
func tangle(random *rand.Rand) *world {
	w := &world{shelf: shelf{}}
	for a := range 6 {
		for v := range 3 {
			words := []string{fmt.Sprint("+m", random.IntN(2))}
			for _, below := range random.Perm(6)[:random.IntN(4)] {
				words = append(words, fmt.Sprintf("a%d:%d", below, random.IntN(3)), fmt.Sprintf("a%d.m%d", below, random.IntN(2)))
			}
			w.shelf[fmt.Sprintf("a%d:%d", a, v)] = strings.Join(append(words, fmt.Sprintf("a%d~a%d", random.IntN(6), random.IntN(6))), " ")
		}
	}
	return w
}

func TestOrderOfDeclarationsPlaysNoPart(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	shuffled := func(text string) string {
		words := strings.Fields(text)
		random.Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
		return strings.Join(words, " ")
	}
	for range 200 {
		w, roots := tangle(random), "a0:1 a1:1 a2:0"
		want := outcome(w.choose(t, roots))
		for a := range 18 {
			name := fmt.Sprintf("a%d:%d", a/3, a%3)
			w.shelf[name] = shuffled(w.shelf[name])
		}
		if got := outcome(w.choose(t, shuffled(roots))); got != want {
			t.Fatalf("%v:\n got %s\nwant %s", w.shelf, got, want)
		}
	}
}
