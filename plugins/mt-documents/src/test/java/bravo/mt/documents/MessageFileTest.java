package bravo.mt.documents;

import static bravo.mt.documents.SampleDocuments.JSON;
import static bravo.mt.documents.SampleDocuments.PROPERTIES;
import static bravo.mt.documents.SampleDocuments.read;
import static bravo.mt.documents.SampleDocuments.sources;
import static bravo.mt.documents.SampleDocuments.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.io.StringReader;
import java.text.MessageFormat;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a": {"b": ["chat", 1, null, {"c": "chien"}]}, /* note */ }                       | chat;chien
            {"@@locale": "fr", "a": "chat", "@a": {"description": "note"}}                     | chat
            {"a": {"message": "chat", "description": "note", "placeholders": {"b": {"content": "x"}}}} | chat
            {"a": {"message": "chat", "description": "chien"}, "b": "noir"}                    | chat;chien;noir
            {"a": {"message": "chat", "title": "chien"}}                                       | chat;chien
            """)
    void jsonValuesAreTranslatedButNotMetadata(String json, String expected) throws IOException {
        assertThat(String.join(";", sources(read(JSON, json)))).isEqualTo(expected);
    }

    @Test
    void jsonKeepsItsLayoutAndItsWayOfEscaping() throws IOException {
        assertThat(write(read(JSON, "{ \"chat\" :\t\"Un chat\\nIl dort\",\"n\":1.50}"), true, "A \"é\"", "B\\"))
                .isEqualTo("{ \"chat\" :\t\"A \\\"é\\\"\\nB\\\\\",\"n\":1.50}");
        assertThat(write(read(JSON, "[\"th\\u00e9\"]"), true, "à")).isEqualTo("[\"\\u00e0\"]");
    }

    @Test
    void aValueThatIsItsOwnTranslationStaysAsItIsWritten() throws IOException {
        assertThat(write(read(JSON, "[\"a\\/b\"]"), true, "a/b")).isEqualTo("[\"a\\/b\"]");
    }

    @Test
    void badSyntaxIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read(JSON, "{\n\"a\": \"b\"\n\"c\": 1}"))
                .hasMessageContainingAll("sample:3", "not valid JSON");
        assertThatThrownBy(() -> read(PROPERTIES, "a=b\nc=C:\\users")).hasMessageContainingAll("sample:2", "write two");
    }

    @Test
    void propertiesHaveTheValuesThatJavaReads() throws IOException {
        String file =
                "# a=b\\\n! c\n a\\=\\ b : th\\u00e9 \\\r\n   noir\nc\\\n  d un\\:chat\ne\nf==chien\\\\\ng:\\\n #dort";
        Properties java = new Properties();
        java.load(new StringReader(file));
        assertThat(sources(read(PROPERTIES, file)))
                .containsExactly(
                        java.getProperty("a= b"), java.getProperty("cd"), java.getProperty("f"), java.getProperty("g"));
    }

    @Test
    void onlyAPatternGetsItsApostrophesDoubled() throws IOException {
        Document file = read(PROPERTIES, "a=Je n''ai pas '{'vu'}' ''{0}''\nb=Je n'ai rien");
        assertThat(sources(file).get(0)).startsWith("Je n'ai pas");
        assertThat(file.literals(0)).contains("'{0}'");
        Properties written = new Properties();
        written.load(new StringReader(write(file, true, "I haven't '{'seen'}' '{0}'", "I haven't")));
        assertThat(MessageFormat.format(written.getProperty("a"), "it")).isEqualTo("I haven't {seen} 'it'");
        assertThat(written.getProperty("b")).isEqualTo("I haven't");
    }

    @Test
    void propertiesKeepTheirEncoding() throws IOException {
        Map<String, String> translation = Map.of("thé", "é茶");
        assertThat(write(read(PROPERTIES, "a=thé".getBytes(ISO_8859_1), "en"), true, translation))
                .asString(ISO_8859_1)
                .isEqualTo("a=é\\u8336");
        assertThat(write(read(PROPERTIES, "a=thé"), true, translation))
                .asString(UTF_8)
                .isEqualTo("a=é茶");
        assertThat(write(read(PROPERTIES, "a=th\\u00e9"), true, translation))
                .asString(UTF_8)
                .isEqualTo("a=\\u00e9\\u8336");
    }

    @Test
    void aContinuedValueIsWrappedAgain() throws IOException {
        assertThat(write(read(PROPERTIES, "a = un \\\n    chat\n"), true, "long ".repeat(11) + "black cat"))
                .isEqualTo("a = " + "long ".repeat(11) + "\\\n    black cat\n");
    }
}
