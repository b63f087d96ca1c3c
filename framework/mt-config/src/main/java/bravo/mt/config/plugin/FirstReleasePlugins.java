package bravo.mt.config.plugin;

import java.util.List;

/**
 * The built-in plugins of Bravo 0.1.0. That version did not record which of a model's plugins came from the class path
 * or module path, but no user's plugin could have one of these names. The list never changes.
 */
final class FirstReleasePlugins {
    /** A line for each kind: its name, and then its plugins' names. */
    private static final String NAMES = """
            aligner agreement chain diagonal hmm ibm model1 model2 model3 model4
            chunk-aligner dictionary links
            corpus-format bars csv mo parallel po tmx tsv xliff
            decoder cube mbr stack
            distortion absolute relative uniform
            engine dictionary example glossary moses-table phrase word
            glossary-method aligned counts elimination generation locutions mutual-information
            language-model class file mixture ngram
            language-model-format arpa binary
            learner recent
            memory indexed
            metric bleu categories chrf chrf++ estimate exact keystrokes ter wer
            morphology learned snowball
            runner local spark
            scorer distortion guide-words joint-model language-model length operation-sequence source-context sparse
            smoothing jelinek-mercer kneser-ney witten-bell
            tokenizer standard whitespace
            tuner mert mira
            """;

    private FirstReleasePlugins() {}

    static boolean has(Class<?> kind, String name) {
        return NAMES.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .anyMatch(words -> words.get(0).equals(PluginCatalog.kindName(kind)) && words.lastIndexOf(name) > 0);
    }
}
