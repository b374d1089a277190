@Marks.Note("the package")
package shop;
