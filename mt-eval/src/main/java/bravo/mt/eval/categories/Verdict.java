package bravo.mt.eval.categories;

/** One judge's category for one output of one source sentence. The source and the judge may be empty. */
record Verdict(String source, String output, Category category, String judge) {}
