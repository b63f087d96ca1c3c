/** Commands that align words and sentences. Start at {@link AlignCommand}. */
package bravo.mt.cli.align;
