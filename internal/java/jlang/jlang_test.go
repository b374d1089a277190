package jlang

import (
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		value float64
		want  string
	}{
		{0, "0.0"}, {math.Copysign(0, -1), "-0.0"}, {math.NaN(), "NaN"}, {math.Inf(-1), "-Infinity"},
		{100, "100.0"}, {9999999, "9999999.0"}, {1e7, "1.0E7"}, {0.001, "0.001"}, {0.0001, "1.0E-4"}, {-12.5, "-12.5"},
		{2e23, "1.9999999999999998E23"}, {math.SmallestNonzeroFloat64, "4.9E-324"}, {math.MaxFloat64, "1.7976931348623157E308"},
	} {
		if got := FormatDouble(c.value); got != c.want {
			t.Errorf("FormatDouble(%v) = %s, want %s", c.value, got, c.want)
		}
	}
}

func TestFormatAsJava17(t *testing.T) {
	data, err := os.ReadFile("testdata/printed.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range slices.Collect(strings.Lines(string(data)))[1:] {
		fields := strings.Fields(line)
		bits, err := strconv.ParseUint(fields[1], 16, 64)
		if err != nil {
			t.Fatal(err)
		}
		got := FormatDouble(math.Float64frombits(bits))
		if fields[0] == "f" {
			got = FormatFloat(math.Float32frombits(uint32(bits)))
		}
		if got != fields[2] {
			t.Errorf("got %s for %s", got, line)
		}
	}
}

func TestNarrowing(t *testing.T) {
	for _, c := range []struct {
		value  float64
		asInt  int32
		asLong int64
	}{
		{math.NaN(), 0, 0},
		{-1.9, -1, -1},
		{1 << 31, math.MaxInt32, 1 << 31},
		{-1 << 31, math.MinInt32, -1 << 31},
		{1 << 63, math.MaxInt32, math.MaxInt64},
		{math.Inf(-1), math.MinInt32, math.MinInt64},
	} {
		if i, l := DoubleToInt(c.value), DoubleToLong(c.value); i != c.asInt || l != c.asLong {
			t.Errorf("%v narrows to %d and %d, want %d and %d", c.value, i, l, c.asInt, c.asLong)
		}
	}
}

func TestUnitsSurviveSplitting(t *testing.T) {
	alphabet := []uint16{0, 'a', 0xE9, 0xD7FF, 0xD83D, 0xDBFF, 0xDC00, 0xDE00, 0xFFFD, 0xFFFF}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		units := make([]uint16, random.IntN(6))
		for i := range units {
			units[i] = alphabet[random.IntN(len(alphabet))]
		}
		whole, cut := FromUnits(units), random.IntN(len(units)+1)
		if back := Units(whole); !slices.Equal(back, units) {
			t.Fatalf("%x came back as %x", units, back)
		}
		if joined := Concat(FromUnits(units[:cut]), FromUnits(units[cut:])); joined != whole {
			t.Fatalf("%x cut at %d joins to %q, want %q", units, cut, joined, whole)
		}
	}
}

func TestQuote(t *testing.T) {
	for _, c := range [][2]string{
		{QuoteString("é😀 \"it's\"\\\n\x00"), `"é😀 \"it's\"\\\n\u0000"`},
		{QuoteString(FromUnits([]uint16{0xD83D}) + "\U000E0001"), `"\ud83d\udb40\udc01"`},
		{QuoteChar('\''), `'\''`},
		{QuoteChar('"'), `'"'`},
		{QuoteChar(0xDC00), `'\udc00'`},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}

func BenchmarkFormatDouble(b *testing.B) {
	for _, v := range []float64{12.5, 19.99, math.Pi, 1.0 / 3000} {
		b.Run(FormatDouble(v), func(b *testing.B) {
			for b.Loop() {
				FormatDouble(v)
			}
		})
	}
}
