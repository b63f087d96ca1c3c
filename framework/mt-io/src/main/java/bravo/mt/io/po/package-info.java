/** The syntax of gettext catalogs. Start with {@link bravo.mt.io.po.PoParser}. */
package bravo.mt.io.po;
