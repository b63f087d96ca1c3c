/** What is known about words without a corpus: stems, synonyms and function words. It is no API. */
@org.jspecify.annotations.NullMarked
module bravo.mt.words {
    requires static org.jspecify;
    requires extjwnl.data.wn31;
    requires snowball.stemmer;

    exports bravo.mt.words to
            bravo.mt.eval,
            bravo.mt.example,
            bravo.mt.glossary,
            bravo.mt.morphology,
            bravo.mt.translator;
}
