/** Pictures that stand alone: a word alignment and a learning curve. Start at {@link AlignmentPicture}. */
package bravo.mt.report.picture;
