package decl

// checkLevel holds a class to the version of Java that the build is for. A top-level class answers for all the syntax
// within it, and each class for its own fields.
func (k *classCheck) checkLevel() {
	c, level := k.class, k.release().config.Level
	if level == nil {
		return
	}
	if c.Outer == nil && c.Decl != nil {
		level.Check(c.Decl, c.Symbol.ID.Release, c.Source, k.report)
	}
	for _, f := range c.Fields {
		level.Field(f.Symbol, c.Source, f.Name.Span(), k.report)
	}
}
