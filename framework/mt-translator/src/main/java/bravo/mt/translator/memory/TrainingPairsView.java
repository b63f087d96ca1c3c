package bravo.mt.translator.memory;

import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * A read-only view of a memory that answers as if no pair had been added. Added pairs take up places within a search's
 * limit, so a search is repeated with a higher limit until it has enough training pairs or there are no more.
 */
record TrainingPairsView(Memory all) implements Memory {
    @Override
    public int trained() {
        return all.trained();
    }

    @Override
    public int end() {
        return all.trained();
    }

    @Override
    public Optional<Example> example(int number) {
        return number < trained() ? all.example(number) : Optional.empty();
    }

    @Override
    public List<Chunk> chunks(List<String> input, int shortest, int limit) {
        for (int asked = limit; ; asked = higher(asked)) {
            List<Chunk> found = all.chunks(input, shortest, asked);
            int most = asked;
            if (found.stream().allMatch(each -> suffices(each.occurrences(), Chunk.Occurrence::example, most, limit))) {
                return found.stream()
                        .map(each -> new Chunk(
                                each.from(), each.to(), kept(each.occurrences(), Chunk.Occurrence::example, limit)))
                        .filter(each -> !each.occurrences().isEmpty())
                        .toList();
            }
        }
    }

    @Override
    public List<Integer> wholeMatches(List<String> input, int limit) {
        return search(asked -> all.wholeMatches(input, asked), Integer::intValue, limit);
    }

    @Override
    public List<FuzzyMatch> similar(List<String> input, double least, int limit) {
        return search(asked -> all.similar(input, least, asked), FuzzyMatch::example, limit);
    }

    @Override
    public List<List<String>> counterparts(String word) {
        return all.counterparts(word);
    }

    @Override
    public int add(List<Example> examples) {
        throw new UnsupportedOperationException("this view of the memory is read-only");
    }

    @Override
    public void remove(List<Integer> numbers) {
        throw new UnsupportedOperationException("this view of the memory is read-only");
    }

    @Override
    public long refresh() throws IOException {
        return all.refresh();
    }

    private <T> List<T> search(IntFunction<List<T>> withLimit, ToIntFunction<T> number, int limit) {
        for (int asked = limit; ; asked = higher(asked)) {
            List<T> found = withLimit.apply(asked);
            if (suffices(found, number, asked, limit)) {
                return kept(found, number, limit);
            }
        }
    }

    private <T> boolean suffices(List<T> found, ToIntFunction<T> number, int asked, int limit) {
        return found.size() < asked || kept(found, number, limit).size() == limit;
    }

    private <T> List<T> kept(List<T> found, ToIntFunction<T> number, int limit) {
        return found.stream()
                .filter(each -> number.applyAsInt(each) < trained())
                .limit(limit)
                .toList();
    }

    private static int higher(int limit) {
        return (int) Math.min(Integer.MAX_VALUE, 4L * limit);
    }
}
