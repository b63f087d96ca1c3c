/**
 * Word alignment on its own, for {@code bravo align}: training, saving, printing and scoring links. Start with {@link
 * bravo.mt.pipeline.align.TrainedAligner}.
 */
package bravo.mt.pipeline.align;
