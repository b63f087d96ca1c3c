/** Word alignment. Plugins: {@link bravo.mt.api.align.Aligner} and {@link bravo.mt.api.align.Distortion}. */
package bravo.mt.api.align;
