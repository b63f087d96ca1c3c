/** Trained IBM models, which align sentence pairs and are saved and loaded. Start with {@link IbmModel}. */
package bravo.mt.ibm.model;
