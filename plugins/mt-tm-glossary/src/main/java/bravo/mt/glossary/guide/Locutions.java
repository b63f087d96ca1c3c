package bravo.mt.glossary.guide;

import bravo.mt.api.align.Link;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Makes, spells and stores locutions. */
public final class Locutions {
    /** The translation of a word that is left out. */
    public static final Locution NULL = Locution.of(List.of());

    private Locutions() {}

    public static Locution word(String word) {
        return Locution.of(List.of(word));
    }

    /** For each of some source words, the target words that are linked to it, in their order. */
    static List<Locution> wordTranslations(int sources, List<String> target, List<Link> links) {
        List<List<String>> words = new ArrayList<>();
        while (words.size() < sources) {
            words.add(new ArrayList<>(1));
        }
        links.stream()
                .sorted(Comparator.comparingInt(Link::target))
                .forEachOrdered(link -> words.get(link.source()).add(target.get(link.target())));
        return words.stream().map(Locution::of).toList();
    }

    public static String spell(Locution locution) {
        return locution.runs().isEmpty() ? "<null>" : locution.toString();
    }

    public static void write(Locution locution, StoredOutput out) throws IOException {
        out.writeInt(locution.runs().size());
        for (List<String> run : locution.runs()) {
            out.writeInt(run.size());
            for (String word : run) {
                out.writeString(word);
            }
        }
    }

    public static Locution read(StoredInput in) throws IOException {
        List<List<String>> runs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String[] run = new String[in.readInt()];
            for (int each = 0; each < run.length; each++) {
                run[each] = in.readString();
            }
            runs.add(List.of(run));
        }
        return new Locution(runs);
    }
}
