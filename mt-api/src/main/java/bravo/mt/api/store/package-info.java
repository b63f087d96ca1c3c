/**
 * Files in which a plugin stores its model, with a version and a checksum. Start at {@link
 * bravo.mt.api.store.StoredFormat}; a table too large for the heap is a {@link bravo.mt.api.store.MappedBits}.
 */
package bravo.mt.api.store;
