/**
 * Sub-sentential alignment: finds the part of an example's target side that translates a <em>chunk</em>, a phrase of
 * its source side that matches the input. Section numbers refer to R. Brown (1996). Start with
 * {@link DictionaryAlignerTrainer}, the paper's method; {@link LinkAlignerTrainer} uses word links instead.
 */
package bravo.mt.example.align;
