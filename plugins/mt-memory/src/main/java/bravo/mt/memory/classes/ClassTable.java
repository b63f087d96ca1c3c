package bravo.mt.memory.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads a table of classes: a heading of {@code class} and language codes, and then a row for each member. */
final class ClassTable {
    private static final String ONLY_TRANSLATION = "~";
    private static final Pattern BLANK = Pattern.compile("(?U)[\\s,;\"]*(#.*)?");

    private final String file;
    private final Map<String, ClassMember> members = new LinkedHashMap<>();
    private String separator = "";
    private int name = -1;
    private int source = -1;
    private int target = -1;

    private ClassTable(String file) {
        this.file = file;
    }

    /** The members that Bravo ships, which are none unless it has both languages. */
    static List<ClassMember> shipped(LanguagePair languages) throws IOException {
        try (InputStream in = Objects.requireNonNull(ClassTable.class.getResourceAsStream("classes.tsv"))) {
            return new ClassTable("classes.tsv")
                    .read(new String(in.readAllBytes(), UTF_8).lines().toList(), languages);
        }
    }

    /** The members in a user's file, which must have both languages. */
    static List<ClassMember> of(String file, List<String> lines, LanguagePair languages) {
        ClassTable table = new ClassTable(file);
        List<ClassMember> members = table.read(lines, languages);
        if (!table.hasHeading()) {
            throw new BadInputException(file + " needs a heading with 'class', '" + languages.source() + "' and '"
                    + languages.target() + "'; its columns may also be headed 'source' and 'target'");
        }
        return members;
    }

    private List<ClassMember> read(List<String> lines, LanguagePair languages) {
        for (int i = 0; i < lines.size(); i++) {
            String line = Normalizer.normalize(lines.get(i), Normalizer.Form.NFC);
            if (BLANK.matcher(line).matches()) {
                continue;
            }
            // Lines above the heading, such as a spreadsheet's title, are passed over.
            if (!hasHeading()) {
                separator = line.contains("\t") ? "\t" : line.contains(";") ? ";" : ",";
                List<String> heading = cells(EquivalenceClasses.fold(line).replace('_', '-'));
                name = heading.indexOf("class");
                source = column(heading, "source", languages.source());
                target = column(heading, "target", languages.target());
            } else {
                row(cells(line), i + 1);
            }
        }
        return List.copyOf(members.values());
    }

    private boolean hasHeading() {
        return name >= 0 && source >= 0 && target >= 0;
    }

    private List<String> cells(String line) {
        return Arrays.stream(line.split(Pattern.quote(separator), -1))
                .map(cell -> cell.replaceAll("(?U)^[\\s\"]++|(?<![\\s\"])[\\s\"]++$", ""))
                .toList();
    }

    private static int column(List<String> heading, String side, String language) {
        String code = EquivalenceClasses.fold(language).replace('_', '-');
        for (String each : List.of(side, code, code.replaceAll("-.*", ""))) {
            if (heading.contains(each)) {
                return heading.indexOf(each);
            }
        }
        return -1;
    }

    private void row(List<String> cells, int line) {
        if (cells.size() <= Math.max(name, Math.max(source, target))
                || cells.get(name).isEmpty()) {
            throw BadInputException.at(file, line, "a row needs a class and a cell for each language of the heading");
        }
        String className = EquivalenceClasses.fold(cells.get(name));
        List<String> translations = forms(cells.get(target)).stream()
                .map(form -> form.replaceFirst("^[=~]", ""))
                .toList();
        for (String form : forms(cells.get(source))) {
            if (!translations.isEmpty()
                    && !form.startsWith(ONLY_TRANSLATION)
                    && WhitespaceWords.of(form).size() == 1) {
                String word = form.startsWith(ClassMember.EXACT) ? form : EquivalenceClasses.fold(form);
                members.merge(
                        word, new ClassMember(word, className, translations), (old, next) -> joined(old, next, line));
            }
        }
    }

    private ClassMember joined(ClassMember old, ClassMember next, int line) {
        if (!old.className().equals(next.className())) {
            throw BadInputException.at(
                    file,
                    line,
                    "'" + old.word() + "' is already in the class '" + old.className() + "'; keep it in one");
        }
        List<String> translations = new ArrayList<>(old.translations());
        translations.addAll(next.translations());
        return new ClassMember(
                old.word(), old.className(), translations.stream().distinct().toList());
    }

    private static List<String> forms(String cell) {
        return Arrays.stream(cell.split("\\|", -1))
                .map(String::strip)
                .filter(form -> !form.matches("[=~]?"))
                .toList();
    }
}
