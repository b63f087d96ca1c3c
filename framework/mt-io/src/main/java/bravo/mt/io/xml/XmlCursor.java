package bravo.mt.io.xml;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.io.DeclaredText;
import bravo.mt.io.FileHead;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML file's elements as they stream past. It reads no DTD, and so fetches nothing and expands no entity. */
public final class XmlCursor implements Closeable {
    private static final int MAX_DEPTH = 200;
    public static final Pattern DECLARATION = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final Pattern FIRST_ELEMENT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z][\\w.-]*)");

    private final InputFile file;
    private final Reader text;
    private final XMLStreamReader xml;
    private int depth;

    /** Opens a file at its root, which must have this name. */
    public XmlCursor(InputFile file, String root) throws IOException {
        this(file);
        if (!name().equals(root)) {
            text.close();
            throw error("the root element is not <" + root + ">; name the file's format with --set format=NAME");
        }
    }

    /** Opens a file at its root. */
    private XmlCursor(InputFile file) throws IOException {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        // The JDK counts each &amp; against its limits on entities, which a large memory passes.
        for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        text = new ControlCharacterReader(new DeclaredText(file, DECLARATION));
        try {
            xml = factory.createXMLStreamReader(text);
            if (!nextInside(0)) {
                throw error("the file has no element; export it again");
            }
        } catch (XMLStreamException e) {
            text.close();
            throw malformed(e);
        } catch (BadInputException e) {
            text.close();
            throw e;
        }
    }

    /** Refuses a file that is not well-formed, or whose root has another name. */
    public static void check(InputFile file, String root) throws IOException {
        try (XmlCursor xml = new XmlCursor(file)) {
            if (!xml.name().equals(root)) {
                throw xml.error("the root element is not <" + root + ">; check the file's format");
            }
            xml.skip();
            xml.nextInside(0);
        }
    }

    /** Recognizes a format: CERTAIN if a file's first element has this name. */
    public static CorpusFormat.Resemblance hasRoot(String root, byte[] head) {
        String text = FileHead.text(head).replaceAll("(?s)<!--.*?-->", "").strip();
        Matcher first = FIRST_ELEMENT.matcher(text);
        return text.startsWith("<") && first.find() && first.group(1).equals(root)
                ? CorpusFormat.Resemblance.CERTAIN
                : CorpusFormat.Resemblance.NONE;
    }

    /** Moves to the next element inside the one at a depth; false at that one's end, or at the end of the file. */
    public boolean nextInside(int parent) {
        return nextInside(parent, characters -> {});
    }

    /** Also hands over the text on the way. */
    public boolean nextInside(int parent, Consumer<String> characters) {
        try {
            while (depth >= parent && xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        if (++depth > MAX_DEPTH) {
                            throw error("elements nest more than " + MAX_DEPTH + " deep; export the file again");
                        }
                        return true;
                    }
                    case XMLStreamConstants.END_ELEMENT -> depth--;
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                        characters.accept(ControlCharacterReader.restore(xml.getText()));
                    case XMLStreamConstants.ENTITY_REFERENCE ->
                        throw error("the entity &" + name() + "; is not expanded; put its text in its place");
                    default -> {}
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Moves past the current element. */
    public void skip() {
        int parent = depth;
        while (nextInside(parent)) {
            skip();
        }
    }

    public int depth() {
        return depth;
    }

    public String name() {
        return xml.getLocalName();
    }

    /** An attribute of any namespace, or the empty string. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    public long line() {
        return xml.getLocation().getLineNumber();
    }

    public BadInputException error(String message) {
        return BadInputException.at(file, line(), message);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private BadInputException malformed(XMLStreamException e) {
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
        return BadInputException.at(file, line, "the XML is not well-formed; mend it, or export it again: " + cause);
    }
}
