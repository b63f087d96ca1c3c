package bravo.mt.documents.xml;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.document.Markup;
import bravo.mt.api.document.TextEdits;
import bravo.mt.io.DeclaredText;
import bravo.mt.io.xml.XmlCursor;
import bravo.mt.io.xml.XmlText;
import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;

/** An element, some text or a comment of an XML file with its position from Woodstox, for editing in place. */
public final class XmlNode {
    /** An attribute as it is written in a well-formed start tag, for which Woodstox gives no position. */
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    private final String xml;
    private final String tag;
    private final String text;
    private final Map<String, String> attributes;
    private final int from;
    private final int contentFrom;
    private final List<XmlNode> children = new ArrayList<>();
    private int contentTo;
    private int to;

    /** The node at which a reader stands. */
    private XmlNode(String xml, XMLStreamReader2 reader) throws XMLStreamException {
        this.xml = xml;
        boolean isText = reader.hasText() && reader.getEventType() != XMLStreamConstants.COMMENT;
        tag = reader.isStartElement() ? reader.getLocalName() : "";
        text = isText ? reader.getText() : "";
        attributes = reader.isStartElement()
                ? IntStream.range(0, reader.getAttributeCount())
                        .boxed()
                        .collect(Collectors.toUnmodifiableMap(reader::getAttributeLocalName, reader::getAttributeValue))
                : Map.of();
        from = (int) reader.getLocationInfo().getStartingCharOffset();
        contentFrom = (int) reader.getLocationInfo().getEndingCharOffset();
        contentTo = contentFrom;
        to = contentFrom;
    }

    /** A file's root, which must have this name. No DTD is read, and a file that uses an entity is refused. */
    public static XmlNode parse(InputFile file, String root) throws IOException {
        String xml = DeclaredText.readAll(file, XmlCursor.DECLARATION);
        // Refuses what the readers of corpora refuse, in the same words.
        XmlCursor.check(file, root);
        try {
            XMLStreamReader2 reader = reader(xml);
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                if (reader.getEventType() == XMLStreamConstants.DTD
                        && new XmlNode(xml, reader).written().contains("[")) {
                    throw new BadInputException(
                            file + " has declarations in its DOCTYPE, which are not read; remove them");
                }
            }
            return element(xml, reader);
        } catch (XMLStreamException e) {
            throw new BadInputException(
                    file + ": the XML is not well-formed; mend it, or export it again: "
                            + String.valueOf(e.getMessage()).replaceAll("\\s+", " "),
                    e);
        }
    }

    private static XMLStreamReader2 reader(String xml) throws XMLStreamException {
        WstxInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Names keep their prefixes, and a run of text is one node however long it is.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(WstxInputProperties.P_MIN_TEXT_SEGMENT, Integer.MAX_VALUE);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        // Some tools write references such as &#xB;, which only XML 1.1 allows.
        factory.setProperty(WstxInputProperties.P_ALLOW_XML11_ESCAPED_CHARS_IN_XML10, true);
        // Word keeps whole drawings in attributes.
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        return (XMLStreamReader2) factory.createXMLStreamReader(new StringReader(xml));
    }

    /** Reads from a start tag to its end tag. */
    private static XmlNode element(String xml, XMLStreamReader2 reader) throws XMLStreamException {
        XmlNode element = new XmlNode(xml, reader);
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            element.children.add(reader.isStartElement() ? element(xml, reader) : new XmlNode(xml, reader));
        }
        if (!element.isEmptyTag()) {
            element.contentTo = (int) reader.getLocationInfo().getStartingCharOffset();
            element.to = (int) reader.getLocationInfo().getEndingCharOffset();
        }
        return element;
    }

    /** Text as XML, without the characters that XML forbids. */
    public static String escape(String text) {
        return XmlText.escape(text, "");
    }

    /** Edits to the file that this node is in, of which the first makes it declare UTF-8. */
    public TextEdits edits() {
        TextEdits edits = new TextEdits(xml);
        Matcher declared = XmlCursor.DECLARATION.matcher(xml);
        if (declared.find() && !declared.group(1).equalsIgnoreCase("UTF-8")) {
            edits.replace(declared.start(1), declared.end(1), "UTF-8");
        }
        return edits;
    }

    /** An element's name with any prefix; empty for anything else. */
    public String tag() {
        return tag;
    }

    /** The prefix with its colon, or the empty string. */
    public String prefix() {
        return tag.substring(0, tag.indexOf(':') + 1);
    }

    public String name() {
        return tag.substring(tag.indexOf(':') + 1);
    }

    public List<XmlNode> children() {
        return children;
    }

    /** The first child with a name, and this element's prefix. */
    public Optional<XmlNode> child(String name) {
        return children.stream()
                .filter(child -> child.tag.equals(prefix() + name))
                .findFirst();
    }

    /** This node and all in it, in the file's order. */
    public Stream<XmlNode> descendants() {
        return descendants(node -> true);
    }

    /** The same without the nodes that fail a test, and all that is in those. */
    public Stream<XmlNode> descendants(Predicate<XmlNode> test) {
        return Stream.of(this).mapMulti((node, visitor) -> node.visit(test, visitor));
    }

    /** All the text in it. */
    public String text() {
        return descendants().map(node -> node.text).collect(Collectors.joining());
    }

    /** An attribute's value, or the empty string. */
    public String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    /** The value of an attribute with this name after any prefix or none, or the empty string. */
    public String anyAttribute(String name) {
        return attribute(attributeName(name));
    }

    /** The name with its prefix of an attribute that {@link #anyAttribute} finds. */
    public String attributeName(String name) {
        return attributes.keySet().stream()
                .filter(key -> key.endsWith(":" + name))
                .min(Comparator.naturalOrder())
                .orElse(name);
    }

    /** The start tag with some attributes set, or removed where the value is empty. It is never an empty tag. */
    public String startTagWith(List<Map.Entry<String, String>> attributes) {
        StringBuilder start = new StringBuilder("<" + tag);
        ATTRIBUTE
                .matcher(xml)
                .region(from, contentFrom)
                .results()
                .filter(old ->
                        attributes.stream().noneMatch(each -> each.getKey().equals(old.group(1))))
                .forEach(old -> start.append(old.group()));
        attributes.stream()
                .filter(each -> !each.getValue().isEmpty())
                .forEach(each ->
                        start.append(' ').append(each.getKey()).append("=").append(quoted(each.getValue())));
        return start + ">";
    }

    /** Sets some attributes. */
    public void set(List<Map.Entry<String, String>> attributes, TextEdits edits) {
        String start = startTagWith(attributes);
        edits.replace(from, contentFrom, isEmptyTag() ? start.substring(0, start.length() - 1) + "/>" : start);
    }

    /** An attribute's value with its quotes. */
    public static String quoted(String value) {
        return '"' + escape(value).replace("\"", "&quot;") + '"';
    }

    /** The line break and the spaces before it, if it starts a line. */
    public String indent() {
        int start = from;
        while (start > 0 && " \t".indexOf(xml.charAt(start - 1)) >= 0) {
            start--;
        }
        int end = xml.startsWith("\r\n", start - 2)
                ? 2
                : xml.startsWith("\n", start - 1) || xml.startsWith("\r", start - 1) ? 1 : 0;
        return end == 0 ? "" : xml.substring(start - end, from);
    }

    public Markup whole() {
        return Markup.at(from, to);
    }

    public Markup startTag() {
        return Markup.at(from, contentFrom);
    }

    public Markup endTag() {
        return Markup.at(contentTo, to);
    }

    public Markup content() {
        return Markup.at(contentFrom, contentTo);
    }

    /** As the file writes it. */
    public String written() {
        return xml.substring(from, to);
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    private void visit(Predicate<XmlNode> test, Consumer<XmlNode> visitor) {
        if (test.test(this)) {
            visitor.accept(this);
            children.forEach(child -> child.visit(test, visitor));
        }
    }

    private boolean isEmptyTag() {
        return xml.startsWith("/>", contentFrom - 2);
    }
}
