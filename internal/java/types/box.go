package types

var boxNames = [...]string{
	Invalid: "Object", Void: "Void", Null: "Object", Boolean: "Boolean", Byte: "Byte", Short: "Short",
	Char: "Character", Int: "Integer", Long: "Long", Float: "Float", Double: "Double",
}

// Box returns the class that holds a primitive (JLS 5.1.7), and java.lang.Void for void.
func (u *Universe) Box(b Basic) *Named {
	if box := u.boxes[b].Load(); box != nil {
		return box
	}
	box := u.Object()
	if c := u.Lang(boxNames[b]); c != nil {
		box = c.Raw()
	}
	u.boxes[b].Store(box)
	return box
}

// Boxed returns the box of a primitive, and any other type as it is.
func (u *Universe) Boxed(t Type) Type {
	if IsPrimitive(t) {
		return u.Box(t.(Basic))
	}
	return t
}

// Unbox returns the primitive that t is or holds (JLS 5.1.8), looking through bounds, or Invalid if there is none.
func (u *Universe) Unbox(t Type) Basic {
	switch t := u.UpperBound(t).(type) {
	case Basic:
		if t >= Boolean {
			return t
		}
	case *Named:
		for b := Boolean; b <= Double; b++ {
			if t.Class.Is("java.lang", boxNames[b]) {
				return b
			}
		}
	case *Intersection:
		return u.Unbox(t.Types[0])
	}
	return Invalid
}
