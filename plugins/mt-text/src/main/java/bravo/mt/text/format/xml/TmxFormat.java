package bravo.mt.text.format.xml;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.CorpusOutput;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.io.LanguageCodes;
import bravo.mt.io.xml.XmlCursor;
import bravo.mt.io.xml.XmlText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Translation Memory eXchange. */
@Plugin(name = "tmx", description = "A translation memory, TMX 1.1 to 1.4")
public record TmxFormat() implements CorpusFormat {
    private static final int SAMPLED_VARIANTS = 10_000;
    private static final String PLACEHOLDER = "<ph type=\"" + SegmentText.CHARACTER + "%04X\"/>";

    @Override
    public List<String> endings() {
        return List.of(".tmx");
    }

    @Override
    public Resemblance recognize(byte[] head) {
        return XmlCursor.hasRoot("tmx", head);
    }

    @Override
    public List<String> languages(InputFile file) throws IOException {
        Map<String, String> codes = new LinkedHashMap<>();
        String source = "";
        try (XmlCursor xml = new XmlCursor(file, "tmx")) {
            for (int variants = 0; variants < SAMPLED_VARIANTS && xml.nextInside(0); ) {
                if (xml.name().equals("header")) {
                    source = xml.attribute("srclang");
                } else if (xml.name().equals("tuv")) {
                    codes.putIfAbsent(LanguageCodes.normal(xml.attribute("lang")), xml.attribute("lang"));
                    variants++;
                }
            }
        }
        List<String> languages = new ArrayList<>(codes.values());
        int first = LanguageCodes.closest(source, languages, -1);
        if (first > 0) {
            languages.add(0, languages.remove(first));
        }
        return languages;
    }

    @Override
    public void read(CorpusInput input) throws IOException {
        Set<String> present = new TreeSet<>();
        boolean found = false;
        try (XmlCursor xml = new XmlCursor(input.file(), "tmx")) {
            while (xml.nextInside(0)) {
                if (xml.name().equals("tu")) {
                    found |= readUnit(xml, input, present);
                }
            }
        }
        if (!found && !present.isEmpty()) {
            input.hasOnly(present);
        }
    }

    private static boolean readUnit(XmlCursor xml, CorpusInput input, Set<String> present) throws IOException {
        long line = xml.line();
        int depth = xml.depth();
        List<String> codes = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        String code = "";
        while (xml.nextInside(depth)) {
            if (xml.name().equals("tuv")) {
                code = LanguageCodes.normal(xml.attribute("lang"));
            } else if (xml.name().equals("seg")) {
                codes.add(code);
                texts.add(new SegmentText(xml).text());
            }
        }
        present.addAll(codes);
        Optional<LanguageCodes.Positions> found = LanguageCodes.find(input.languages(), codes);
        if (found.isEmpty()) {
            input.skip("without both languages");
            return false;
        }
        int source = found.get().source();
        int target = found.get().target();
        for (int i = 0; i < codes.size(); i++) {
            if (i != source
                    && i != target
                    && List.of(codes.get(source), codes.get(target)).contains(codes.get(i))) {
                input.skip("alternative");
            }
        }
        input.add(texts.get(source), texts.get(target), line);
        return true;
    }

    @Override
    public void write(Pairs pairs, CorpusOutput output) throws IOException {
        LanguagePair tags = XmlText.tags(output.languages());
        Writer out = output.writer();
        out.write(XmlText.DECLARATION + "<tmx version=\"1.4\">\n"
                + "  <header creationtool=\"Bravo\" creationtoolversion=\"1\" segtype=\"sentence\" o-tmf=\"Bravo\""
                + " adminlang=\"en\" srclang=\"" + tags.source() + "\" datatype=\"plaintext\"/>\n  <body>\n");
        pairs.forEach(pair -> out.write("    <tu>\n" + variant(tags.source(), pair.source())
                + variant(tags.target(), pair.target()) + "    </tu>\n"));
        out.write("  </body>\n</tmx>\n");
    }

    private static String variant(String language, String text) {
        return "      <tuv xml:lang=\"" + language + "\"><seg>" + XmlText.escape(text, PLACEHOLDER) + "</seg></tuv>\n";
    }
}
