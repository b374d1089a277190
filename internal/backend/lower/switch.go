package lower

import (
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

func (l *lowerer) cases(s typed.Cases) typed.Cases {
	s.Selector, s.Clauses = l.expr(s.Selector), slices.Clone(s.Clauses)
	var constants []*types.Field
	switch t := l.selectorType(s.Selector.Type()); {
	case t == nil:
		s.Kind = typed.IntSwitch
	case types.IsString(t):
		s.Kind, s.Selector = typed.StringSwitch, l.fit(s.Selector, t)
	default:
		s.Kind, s.Selector, constants = typed.EnumSwitch, l.fit(s.Selector, t), EnumConstants(l.Class(t.Class))
	}
	for i := range s.Clauses {
		clause := &s.Clauses[i]
		clause.Labels, _ = l.exprs(clause.Labels)
		clause.Keys = make([]int32, len(clause.Labels))
		for j, label := range clause.Labels {
			clause.Keys[j] = key(label, constants)
		}
		clause.Body, _ = l.stmts(clause.Body)
	}
	return s
}

// selectorType returns String or the enum that t is bounded by, and nil for int.
func (l *lowerer) selectorType(t types.Type) *types.Named {
	for _, bound := range l.Universe.ClassBounds(t) {
		if bound.Class.Kind == types.KindEnum || types.IsString(bound) {
			return bound
		}
	}
	return nil
}

func key(label typed.Expr, constants []*types.Field) int32 {
	if ref, ok := label.(*typed.FieldRef); ok {
		return int32(slices.Index(constants, ref.Field))
	}
	constant := label.(*typed.Const).Constant
	if text, ok := constant.(types.StringConst); ok {
		return hashCode(string(text))
	}
	return int32(constant.(types.IntConst))
}

// hashCode is String.hashCode for a text in WTF-8.
func hashCode(text string) (hash int32) {
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 && len(text) >= 3 { // an unpaired surrogate
			r, size = rune(text[0]&0x0F)<<12|rune(text[1]&0x3F)<<6|rune(text[2]&0x3F), 3
		}
		if r > 0xFFFF {
			high, low := utf16.EncodeRune(r)
			hash, r = 31*hash+high, low
		}
		hash, text = 31*hash+r, text[size:]
	}
	return hash
}
