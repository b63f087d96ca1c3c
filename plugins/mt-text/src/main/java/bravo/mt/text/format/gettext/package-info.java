/**
 * The corpus formats {@code po} and {@code mo}: gettext catalogs as text and compiled. Start with
 * {@link bravo.mt.text.format.gettext.PoFormat}.
 */
package bravo.mt.text.format.gettext;
