package bravo.mt.lm.osm;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Turns an aligned corpus into a text whose words are operations. */
final class OperationText {
    private static final int BLOCK = 512;

    private OperationText() {}

    /** Aligns blocks in parallel, but numbers their operations in order, so that no id depends on the threads. */
    static Text of(
            Corpus corpus,
            CorpusAlignment alignment,
            UnaryOperator<List<String>> sourceNames,
            UnaryOperator<List<String>> targetNames,
            Job job) {
        Vocabulary vocabulary = new Vocabulary();
        OperationVocabulary operations = new OperationVocabulary(vocabulary::add);
        Text.Builder text = new Text.Builder(vocabulary);
        try (Job.Progress progress = job.start("listing operations", corpus.size())) {
            Parallel.stream(
                    IntStream.iterate(0, first -> first < corpus.size(), first -> first + BLOCK)
                            .iterator(),
                    job.threads(),
                    first -> IntStream.range(first, Math.min(first + BLOCK, corpus.size()))
                            .mapToObj(pair -> new Pair(
                                    sourceNames.apply(corpus.source().words(pair)),
                                    targetNames.apply(corpus.target().words(pair)),
                                    alignment.links(pair)))
                            .toList(),
                    block -> {
                        block.stream()
                                .filter(pair -> !pair.links().isEmpty())
                                .forEachOrdered(pair -> text.add(pair.sequence(operations)));
                        progress.advance(block.size());
                    });
        }
        return text.build();
    }

    /** An aligned pair of the corpus. */
    record Pair(List<String> source, List<String> target, List<Link> links) {
        int[] sequence(OperationVocabulary operations) {
            OperationGenerator generator = new OperationGenerator(
                    source.size(), position -> operations.delete(source.get(position)), operations);
            generator.begin(new int[generator.stateSize()], 0);
            generator.append(TranslationUnits.of(
                    source, IntStream.range(0, source.size()).toArray(), target, links, operations));
            generator.finish();
            return generator.sequence.toIntArray();
        }
    }
}
