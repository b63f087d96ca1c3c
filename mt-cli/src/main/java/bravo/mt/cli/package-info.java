/** The entry point and the tree of commands; each subpackage holds a group of them. Start at {@link Bravo}. */
package bravo.mt.cli;
