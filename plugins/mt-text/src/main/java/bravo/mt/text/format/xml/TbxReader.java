package bravo.mt.text.format.xml;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.LanguageCodes;
import bravo.mt.io.xml.XmlCursor;
import bravo.mt.text.format.Term;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads TermBase eXchange of 2008 or 2019. A concept's source terms all get its preferred target term. */
public final class TbxReader {
    private static final int HEAD_BYTES = 1 << 13;
    private static final Pattern NOTED_PROBABILITY = Pattern.compile("probability ([0-9.]+), count .*");
    private static final Set<String> TERM_SECTIONS = Set.of("tig", "ntig", "termSec");

    /** The data categories whose value is a status. A free note is none, whatever words it has. */
    private static final Pattern STATUS_CATEGORY =
            Pattern.compile(".*status|normativeauthorization|temporalqualifier|usage(label)?|termtype|termnote");

    /** The data categories of some tools that are named after a status, and whose value is true or false. */
    private static final Set<String> FLAG_CATEGORIES = Set.of("preferred", "forbidden", "deprecated");

    private static final Pattern PREFERRED = Pattern.compile("preferred.*");
    private static final Pattern DISCOURAGED = Pattern.compile(
            "(deprecated|superseded|notrecommended|obsolete|outdated|forbidden|prohibited|rejected|donotuse).*");

    private final XmlCursor xml;
    private final Set<String> present = new LinkedHashSet<>();
    private final List<Term> terms = new ArrayList<>();

    /** A term, and what its notes say of its use. */
    private record Variant(String text, long line, List<String> statuses) {
        boolean is(Pattern status) {
            return statuses.stream().anyMatch(status.asMatchPredicate());
        }
    }

    private TbxReader(XmlCursor xml) {
        this.xml = xml;
    }

    /** Whether a file is TBX, by its ending or its root. */
    public static boolean recognizes(InputFile file) throws IOException {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".tbx")
                || root(file).isPresent();
    }

    /** The entries for two languages or, if those are unknown, for the first two of the file. */
    public static List<Term> read(InputFile file, LanguagePair languages) throws IOException {
        String root = root(file)
                .orElseThrow(() -> BadInputException.at(
                        file, 1, "the root element is neither <martif> nor <tbx>; export the glossary again as TBX"));
        try (XmlCursor xml = new XmlCursor(file, root)) {
            TbxReader reader = new TbxReader(xml);
            while (xml.nextInside(0)) {
                if (xml.name().equals("termEntry") || xml.name().equals("conceptEntry")) {
                    reader.readConcept(languages);
                }
            }
            List<String> present = List.copyOf(reader.present);
            if (!present.isEmpty()
                    && languages.isKnown()
                    && LanguageCodes.find(languages, present).isEmpty()) {
                throw new BadInputException(
                        file + " has terms in " + String.join(", ", present) + ", but the model translates "
                                + languages.source() + " into " + languages.target() + "; use a glossary of those");
            }
            return reader.terms;
        }
    }

    private static Optional<String> root(InputFile file) throws IOException {
        try (InputStream in = file.bytes()) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            return Stream.of("martif", "tbx")
                    .filter(root -> XmlCursor.hasRoot(root, head) == CorpusFormat.Resemblance.CERTAIN)
                    .findFirst();
        }
    }

    private void readConcept(LanguagePair languages) {
        long line = xml.line();
        int depth = xml.depth();
        Map<String, List<Variant>> byLanguage = new LinkedHashMap<>();
        OptionalDouble probability = OptionalDouble.empty();
        while (xml.nextInside(depth)) {
            if (xml.name().equals("langSet") || xml.name().equals("langSec")) {
                readVariants(byLanguage.computeIfAbsent(
                        LanguageCodes.normal(xml.attribute("lang")), code -> new ArrayList<>()));
            } else if (xml.name().equals("note")) {
                Matcher noted = NOTED_PROBABILITY.matcher(new SegmentText(xml).text());
                probability = noted.matches() ? Term.probabilityOf(noted.group(1)) : probability;
            }
        }
        present.addAll(byLanguage.keySet());
        List<String> first = present.stream().limit(2).toList();
        LanguagePair wanted =
                languages.isKnown() || first.size() < 2 ? languages : new LanguagePair(first.get(0), first.get(1));
        List<List<Variant>> variants = List.copyOf(byLanguage.values());
        Optional<LanguageCodes.Positions> found = LanguageCodes.find(wanted, List.copyOf(byLanguage.keySet()));
        if (found.isEmpty()) {
            terms.add(new Term("", "", probability, line));
            return;
        }
        String target = best(variants.get(found.get().target()));
        for (Variant source : variants.get(found.get().source())) {
            terms.add(new Term(source.text(), target, probability, source.line()));
        }
    }

    private void readVariants(List<Variant> variants) {
        int depth = xml.depth();
        while (xml.nextInside(depth)) {
            if (TERM_SECTIONS.contains(xml.name())) {
                readTermSection(variants);
            } else if (xml.name().equals("term")) {
                variants.add(readTerm(List.of()));
            }
        }
    }

    /** A data category is named by the attribute {@code type} or, in the DCT style of TBX 2019, by its element. */
    private void readTermSection(List<Variant> variants) {
        int depth = xml.depth();
        List<String> statuses = new ArrayList<>();
        while (xml.nextInside(depth)) {
            String category = letters(xml.attribute("type").isEmpty() ? xml.name() : xml.attribute("type"));
            if (xml.name().equals("term")) {
                variants.add(readTerm(statuses));
            } else if (xml.name().startsWith("termComp")) {
                xml.skip();
            } else if (STATUS_CATEGORY.matcher(category).matches()) {
                statuses.add(letters(new SegmentText(xml).text()));
            } else if (FLAG_CATEGORIES.contains(category)
                    && new SegmentText(xml).text().strip().matches("(?i)true|yes|1")) {
                statuses.add(category);
            }
        }
    }

    private Variant readTerm(List<String> statuses) {
        long line = xml.line();
        return new Variant(new SegmentText(xml).text(), line, statuses);
    }

    /** Tools write "notRecommended", "Not recommended" and "NOT_RECOMMENDED". */
    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    }

    private static String best(List<Variant> variants) {
        return variants.stream()
                .filter(variant -> !variant.is(DISCOURAGED))
                .min(Comparator.comparing(variant -> !variant.is(PREFERRED)))
                .map(Variant::text)
                .orElse("");
    }
}
