package wf

import (
	"github.com/batak-lang/batak/calculi/coregi/internal/gi"
	"github.com/batak-lang/batak/calculi/internal/fj"
)

// wfClass1: no field has the name of another, inherited or not.
func (c *checker) wfClass1(d *gi.Class) {
	var fresh []fj.Name
	for _, f := range d.Fields {
		if owner := c.fieldOwner(d.Super.Name, f.Text); owner != nil {
			c.fail("WF-CLASS-1", fj.CodeDuplicate, f.Pos, "%s already inherits a field named %s from %s", d.Text, f.Text, owner.Self().Name).
				Helpf("rename this field, or remove it and use the inherited one")
		} else {
			fresh = append(fresh, f.Name)
		}
	}
	c.distinct("WF-CLASS-1", "field", fresh)
}

// fieldOwner returns the class, or the nearest above it, that declares a field, or nil.
func (c *checker) fieldOwner(class fj.ClassName, field string) *gi.Class {
	d := c.table.Class(class)
	for d != nil && fj.IndexOf(d.Fields, field) < 0 {
		d = c.table.Class(d.Super.Name)
	}
	return d
}

// wfClass2: a class does not overload.
func (c *checker) wfClass2(d *gi.Class) { c.distinct("WF-CLASS-2", "method", d.Methods.Names()) }
