package checker

// Library returns all the build's code with no place to start, for a back end that packs a library. The build must be
// ready as for [Build.Program].
func (b *Build) Library() *Program {
	whole, _ := b.start(nil, nil) // it fails only with the problem that it is given
	return whole
}
