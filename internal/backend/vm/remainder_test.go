package vm

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestRemainderEqualsMod(t *testing.T) {
	compare := func(x, y float64) {
		t.Helper()
		got, want := remainder(x, y), math.Mod(x, y)
		if math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%v %% %v = %v, want %v", x, y, got, want)
		}
	}
	edges := []float64{0, 5e-324, 3e-308, 0.1, 1, 3, 1<<53 - 1, 1 << 53, math.MaxFloat64, math.Inf(1), math.NaN()}
	for _, x := range edges {
		for _, y := range edges {
			compare(x, y)
			compare(-x, y)
			compare(x, -y)
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		y := math.Ldexp(random.NormFloat64(), random.IntN(2000)-1060)
		multiple := y * float64(random.Int64()>>random.IntN(63))
		compare(multiple, y)
		compare(math.Nextafter(multiple, 0), y)
		compare(multiple*random.NormFloat64(), y)
	}
}
