package bravo.mt.fit;

import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A memory in the heap that can be set back to any moment, and that keeps its answers for the next round. */
final class ReplayMemory implements Memory {
    private final List<Example> examples = new ArrayList<>();
    private final Map<String, List<Chunk.Occurrence>> places = new HashMap<>();
    private final Map<List<Object>, List<Chunk>> answers = new HashMap<>();
    private final int trained;
    private int end;

    ReplayMemory(List<Example> training) {
        trained = training.size();
        add(training);
    }

    void setEnd(int number) {
        end = number;
    }

    @Override
    public int trained() {
        return trained;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public Optional<Example> example(int number) {
        return Optional.of(examples.get(number));
    }

    @Override
    public int add(List<Example> more) {
        for (Example example : more) {
            for (int at = 0; at < example.sourceWords().size(); at++) {
                places.computeIfAbsent(example.sourceWords().get(at), word -> new ArrayList<>())
                        .add(new Chunk.Occurrence(examples.size(), at));
            }
            examples.add(example);
        }
        end = examples.size();
        return end - more.size();
    }

    @Override
    public List<Chunk> chunks(List<String> input, int shortest, int limit) {
        return answers.computeIfAbsent(List.of(input, end, limit), key -> {
            List<Chunk> chunks = new ArrayList<>();
            for (int from = 0; from < input.size(); from++) {
                for (int to = from + shortest; to <= input.size(); to++) {
                    List<Chunk.Occurrence> found = last(input.subList(from, to), limit);
                    if (found.isEmpty()) {
                        break;
                    }
                    chunks.add(new Chunk(from, to, found));
                }
            }
            return chunks;
        });
    }

    private List<Chunk.Occurrence> last(List<String> words, int limit) {
        int rarest = 0;
        for (int at = 1; at < words.size(); at++) {
            rarest = places(words.get(at)).size() < places(words.get(rarest)).size() ? at : rarest;
        }
        List<Chunk.Occurrence> all = places(words.get(rarest));
        List<Chunk.Occurrence> found = new ArrayList<>();
        for (int index = all.size() - 1; index >= 0 && found.size() < limit; index--) {
            int number = all.get(index).example();
            int start = all.get(index).position() - rarest;
            List<String> source = examples.get(number).sourceWords();
            if (number < end
                    && start >= 0
                    && start + words.size() <= source.size()
                    && source.subList(start, start + words.size()).equals(words)) {
                found.add(new Chunk.Occurrence(number, start));
            }
        }
        return found;
    }

    private List<Chunk.Occurrence> places(String word) {
        return places.getOrDefault(word, List.of());
    }

    @Override
    public List<Integer> wholeMatches(List<String> input, int limit) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<FuzzyMatch> similar(List<String> input, double least, int limit) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<List<String>> counterparts(String word) {
        return List.of();
    }

    @Override
    public void remove(List<Integer> numbers) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long refresh() {
        return end;
    }
}
