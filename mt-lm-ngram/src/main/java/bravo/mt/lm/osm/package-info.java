/**
 * The operation sequence model: an n-gram model over translation and reordering operations. Start with
 * {@link OperationSequence}.
 */
package bravo.mt.lm.osm;
