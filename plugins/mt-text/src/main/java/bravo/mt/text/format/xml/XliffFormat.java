package bravo.mt.text.format.xml;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.CorpusOutput;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.io.xml.XmlCursor;
import bravo.mt.io.xml.XmlText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The XML Localization Interchange File Format. Version 1.2 is written, which more tools read. */
@Plugin(name = "xliff", description = "A localization file, XLIFF 1.1, 1.2 or 2")
public record XliffFormat(
        @Setting("Whether to read translations that are marked as unfinished")
        boolean fuzzy) implements CorpusFormat {
    private static final String PLACEHOLDER = "<x ctype=\"" + SegmentText.CHARACTER + "%04X\" id=\"%d\"/>";

    public XliffFormat() {
        this(false);
    }

    @Override
    public List<String> endings() {
        return List.of(".xlf", ".xliff", ".sdlxliff", ".mqxliff");
    }

    @Override
    public Resemblance recognize(byte[] head) {
        return XmlCursor.hasRoot("xliff", head);
    }

    @Override
    public List<String> languages(InputFile file) throws IOException {
        try (XmlCursor xml = new XmlCursor(file, "xliff")) {
            List<String> languages = XliffReader.declared(xml);
            while (languages.isEmpty() && xml.nextInside(0)) {
                languages = XliffReader.declared(xml);
            }
            return languages;
        }
    }

    @Override
    public void read(CorpusInput input) throws IOException {
        try (XmlCursor xml = new XmlCursor(input.file(), "xliff")) {
            new XliffReader(xml, input, fuzzy).read();
        }
    }

    @Override
    public void write(Pairs pairs, CorpusOutput output) throws IOException {
        LanguagePair tags = XmlText.tags(output.languages());
        Writer out = output.writer();
        out.write(XmlText.DECLARATION + "<xliff xmlns=\"urn:oasis:names:tc:xliff:document:1.2\" version=\"1.2\">\n"
                + "  <file original=\"corpus\" datatype=\"plaintext\" source-language=\"" + tags.source()
                + "\" target-language=\"" + tags.target() + "\">\n    <body>\n");
        AtomicLong id = new AtomicLong();
        pairs.forEach(pair -> out.write("      <trans-unit id=\"" + id.incrementAndGet()
                + "\" xml:space=\"preserve\">\n        <source>" + XmlText.escape(pair.source(), PLACEHOLDER)
                + "</source>\n        <target state=\"translated\">" + XmlText.escape(pair.target(), PLACEHOLDER)
                + "</target>\n      </trans-unit>\n"));
        out.write("    </body>\n  </file>\n</xliff>\n");
    }
}
