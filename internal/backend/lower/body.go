package lower

import (
	"slices"

	"github.com/batak-lang/batak/internal/backend/link"
	"github.com/batak-lang/batak/internal/java/typed"
	"github.com/batak-lang/batak/internal/java/types"
)

// A lowerer lowers one body. Each of its methods returns the very node that it was given, if that needs no change.
type lowerer struct {
	*link.Linker
	class  *Class
	place  place
	static bool
	result types.Type // of the nearest method or lambda

	initialised  string       // the variable whose initialiser is being lowered, with no block between
	initialisers *typed.Block // that of the body, if it holds the initialisers of fields

	// The copy of a statement is made by the first jump to it, and filled in once its parts are lowered.
	targets map[typed.Node]typed.Node
	// What stands for the item of each enhanced for.
	standIns map[*typed.Local]typed.Expr
	current  types.Type // what the nearest Update really reads, if its field is listed with another type
}

func (c *Class) lowerBody(body *typed.Body, static bool) *typed.Body {
	if body == nil {
		return nil
	}
	l := lowerer{Linker: c.Unit.Linker, class: c, place: place{method: body.Method, static: static}, static: static}
	if body.Method != nil {
		l.result = body.Method.Result
	} else {
		l.initialisers = body.Block
	}
	block := l.block(body.Block)
	return with(body, block != body.Block, func(b *typed.Body) { b.Block = block })
}

// with returns node, or if it has changed a copy that edit has seen to.
func with[T any](node *T, changed bool, edit func(*T)) *T {
	if !changed {
		return node
	}
	edited := *node
	edit(&edited)
	return &edited
}

// each maps a list, which it copies only if an item changes, and reports whether one did.
func each[T comparable](list []T, lower func(int, T) T) (_ []T, changed bool) {
	for i, item := range list {
		if lowered := lower(i, item); lowered != item {
			if !changed {
				list, changed = slices.Clone(list), true
			}
			list[i] = lowered
		}
	}
	return list, changed
}

// target returns the lowered form of what a jump leads to, which is still empty.
func (l *lowerer) target(n typed.Node) typed.Node {
	lowered := l.targets[n]
	if lowered != nil {
		return lowered
	}
	switch n.(type) {
	case *typed.Loop, *typed.ForEach:
		lowered = new(typed.Loop)
	case *typed.Switch:
		lowered = new(typed.Switch)
	case *typed.SwitchExpr:
		lowered = new(typed.SwitchExpr)
	default:
		lowered = new(typed.Labeled)
	}
	if l.targets == nil {
		l.targets = map[typed.Node]typed.Node{}
	}
	l.targets[n] = lowered
	return lowered
}

// fill returns lowered as the node that the jumps to original lead to.
func fill[T any, P interface {
	*T
	typed.Node
}](l *lowerer, original typed.Node, lowered T) P {
	node, jumpedTo := l.targets[original].(P)
	if !jumpedTo {
		node = new(T)
	}
	*node = lowered
	return node
}

func (l *lowerer) standIn(local *typed.Local, x typed.Expr) {
	if l.standIns == nil {
		l.standIns = map[*typed.Local]typed.Expr{}
	}
	l.standIns[local] = x
}
