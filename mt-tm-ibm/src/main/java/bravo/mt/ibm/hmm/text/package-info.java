/** Text as the HMM aligners see it: lower-cased words, stems and cognate keys. Start with {@link StemmedVocabulary}. */
package bravo.mt.ibm.hmm.text;
