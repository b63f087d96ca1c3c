package bravo.mt.memory.classes;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Source words that stand for each other in the index, such as numbers or months, and their translations. */
public final class EquivalenceClasses {
    /** Starts the key of a class. A folded word has no capitals, so none can be taken for a class. */
    private static final String CLASS = "C:";

    private final NumberNotation numbers;
    private final Map<String, ClassMember> members = new LinkedHashMap<>();

    private EquivalenceClasses(NumberNotation numbers, List<ClassMember> members) {
        this.numbers = numbers;
        members.forEach(member -> this.members.put(member.word(), member));
    }

    /** Numbers, and the classes in a user's file or else those that Bravo ships. */
    public static EquivalenceClasses of(LanguagePair languages, @Nullable InputFile file) throws IOException {
        if (file == null) {
            return new EquivalenceClasses(NumberNotation.of(languages), ClassTable.shipped(languages));
        }
        try (Stream<String> lines = file.lines()) {
            return new EquivalenceClasses(
                    NumberNotation.of(languages), ClassTable.of(file.path().toString(), lines.toList(), languages));
        }
    }

    /** Reads what {@link #write} wrote. */
    public static EquivalenceClasses read(StoredInput in) throws IOException {
        NumberNotation numbers = new NumberNotation(in.readString(), in.readString());
        List<ClassMember> members = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            members.add(new ClassMember(
                    in.readString(), in.readString(), List.of(in.readString().split("\\|", -1))));
        }
        return new EquivalenceClasses(numbers, members);
    }

    /** A word in lower case, as the index compares it. */
    public static String fold(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    /** Stores the classes, so that an index is always searched with those that it was built with. */
    public void write(StoredOutput out) throws IOException {
        out.writeString(numbers.sourceMarks());
        out.writeString(numbers.targetMarks());
        out.writeInt(members.size());
        for (ClassMember member : members.values()) {
            out.writeString(member.word());
            out.writeString(member.className());
            out.writeString(String.join("|", member.translations()));
        }
    }

    /** The same classes for a model that writes no capitals. */
    public EquivalenceClasses lowercased() {
        List<ClassMember> lowered = members.values().stream()
                .map(member -> new ClassMember(
                        member.word(),
                        member.className(),
                        member.translations().stream()
                                .map(EquivalenceClasses::fold)
                                .toList()))
                .toList();
        return new EquivalenceClasses(numbers, lowered);
    }

    /** What a word is indexed under: its class, or else itself without regard to case. */
    public String key(String word) {
        ClassMember member = member(word);
        if (member != null) {
            return CLASS + member.className();
        }
        return NumberNotation.isNumber(word) ? CLASS + "number" : fold(word);
    }

    /** The translations of a member, usual one first; none for any other word. */
    public List<List<String>> counterparts(String word) {
        ClassMember member = member(word);
        if (member != null) {
            return member.translations().stream().map(WhitespaceWords::of).toList();
        }
        return NumberNotation.isNumber(word)
                ? numbers.translations(word).stream().map(List::of).toList()
                : List.of();
    }

    private @Nullable ClassMember member(String word) {
        ClassMember exact = members.get(ClassMember.EXACT.concat(word));
        return exact != null || word.startsWith(ClassMember.EXACT) ? exact : members.get(fold(word));
    }
}
