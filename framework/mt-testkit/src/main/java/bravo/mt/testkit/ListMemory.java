package bravo.mt.testkit;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.text.Corpus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@link Memory} that searches by brute force, and knows no classes of words. */
class ListMemory implements Memory {
    private final List<Optional<Example>> examples = new CopyOnWriteArrayList<>();
    private final AtomicInteger changes = new AtomicInteger();
    private final int trained;

    ListMemory(Corpus corpus) {
        trained = corpus.size();
        examples.addAll(IntStream.range(0, trained)
                .mapToObj(pair -> Optional.of(
                        exampleOf(corpus.source().words(pair), corpus.target().words(pair), List.of())))
                .toList());
    }

    static Example exampleOf(List<String> source, List<String> target, List<Link> links) {
        return new Example(String.join(" ", source), String.join(" ", target), source, target, links);
    }

    /** Pairs to add, of which the first has a word that the sample lacks. */
    static List<Example> additions() {
        List<Link> links = List.of(new Link(0, 0), new Link(1, 1));
        return Stream.concat(
                        Stream.of(exampleOf(List.of("un", ToyGrammar.UNSEEN), List.of("a", "novelty"), links)),
                        ToyGrammar.tests(3).stream().map(pair -> exampleOf(pair.source(), pair.target(), pair.links())))
                .toList();
    }

    @Override
    public int trained() {
        return trained;
    }

    @Override
    public int end() {
        return examples.size();
    }

    @Override
    public Optional<Example> example(int number) {
        return examples.get(number);
    }

    @Override
    public List<Chunk> chunks(List<String> input, int shortest, int limit) {
        List<Chunk> chunks = new ArrayList<>();
        for (int from = 0; from < input.size(); from++) {
            for (int to = from + shortest; to <= input.size(); to++) {
                List<String> run = input.subList(from, to);
                List<Chunk.Occurrence> places = new ArrayList<>();
                for (int number = end() - 1; number >= 0 && places.size() < limit; number--) {
                    List<String> words = wordsOf(number);
                    for (int at = words.size() - run.size(); at >= 0 && places.size() < limit; at--) {
                        if (words.subList(at, at + run.size()).equals(run)) {
                            places.add(new Chunk.Occurrence(number, at));
                        }
                    }
                }
                if (places.isEmpty()) {
                    break;
                }
                chunks.add(new Chunk(from, to, places));
            }
        }
        return chunks;
    }

    @Override
    public List<Integer> wholeMatches(List<String> input, int limit) {
        return newestFirst()
                .filter(number -> wordsOf(number).equals(input))
                .limit(limit)
                .toList();
    }

    @Override
    public List<FuzzyMatch> similar(List<String> input, double least, int limit) {
        return newestFirst()
                .map(number -> new FuzzyMatch(number, similarity(input, wordsOf(number))))
                .filter(match -> match.similarity() >= least)
                .sorted(Comparator.comparingDouble(FuzzyMatch::similarity).reversed())
                .limit(limit)
                .toList();
    }

    @Override
    public List<List<String>> counterparts(String word) {
        return List.of();
    }

    @Override
    public synchronized int add(List<Example> added) {
        examples.addAll(added.stream().map(Optional::of).toList());
        changes.incrementAndGet();
        return end() - added.size();
    }

    @Override
    public void remove(List<Integer> numbers) {
        numbers.forEach(number -> examples.set(number, Optional.empty()));
        changes.incrementAndGet();
    }

    @Override
    public long refresh() {
        return changes.get();
    }

    private Stream<Integer> newestFirst() {
        return Stream.iterate(end() - 1, number -> number >= 0, number -> number - 1)
                .filter(number -> example(number).isPresent());
    }

    private List<String> wordsOf(int number) {
        return example(number).map(Example::sourceWords).orElse(List.of());
    }

    private static double similarity(List<String> first, List<String> second) {
        int[] row = IntStream.rangeClosed(0, second.size()).toArray();
        for (String word : first) {
            int[] above = row.clone();
            row[0]++;
            for (int at = 1; at < row.length; at++) {
                int change = word.equals(second.get(at - 1)) ? 0 : 1;
                row[at] = Math.min(above[at - 1] + change, Math.min(above[at], row[at - 1]) + 1);
            }
        }
        return 1 - (double) row[second.size()] / Math.max(first.size(), second.size());
    }
}
