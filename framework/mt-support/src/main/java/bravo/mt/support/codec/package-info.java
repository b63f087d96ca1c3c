/**
 * The byte encoding (varints and little-endian values) of phrase tables, scratch files and the blocks that training
 * tasks send one another. Start with {@link ByteWriter}. Stored files hold these bytes, so an encoding must never
 * change.
 */
package bravo.mt.support.codec;
