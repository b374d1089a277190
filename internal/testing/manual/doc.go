// Package manual holds the tests of the README, the manual and the examples' pages: every relative link leads to a
// file and a heading that exist, and the index lists every page.
package manual
