package bravo.mt.documents;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.document.DocumentFormat;
import bravo.mt.testkit.DocumentFormatContract;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class DocumentFormatContractTest {
    /** Each format needs its own sample, so each has a nested class. */
    @Test
    void everyFormatHasAClassHere() throws ReflectiveOperationException {
        List<Class<?>> tested = new ArrayList<>();
        for (Class<?> nested : getClass().getDeclaredClasses()) {
            Object contract = nested.getDeclaredConstructor(getClass()).newInstance(this);
            tested.add(nested.getDeclaredMethod("plugin").invoke(contract).getClass());
        }
        assertThat(ServiceLoader.load(DocumentFormat.class).stream())
                .allMatch(format -> tested.contains(format.type()));
    }

    @Nested
    class Text extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.TEXT;
        }

        @Override
        protected byte[] sample() throws IOException {
            return "Un chat dort.\n\nUn chien.\n".getBytes(StandardCharsets.UTF_8);
        }
    }

    @Nested
    class Html extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.HTML;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("page.html"));
        }
    }

    @Nested
    class Markdown extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.MARKDOWN;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("guide.md"));
        }
    }

    @Nested
    class Srt extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.SRT;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("film.srt"));
        }
    }

    @Nested
    class WebVtt extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.VTT;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("film.vtt"));
        }
    }

    @Nested
    class Json extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.JSON;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("messages.json"));
        }
    }

    @Nested
    class Properties extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.PROPERTIES;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("messages.properties"));
        }
    }

    @Nested
    class Po extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.PO;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("messages.po"));
        }
    }

    @Nested
    class Xliff1 extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.XLIFF;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("version1.xlf"));
        }
    }

    @Nested
    class Xliff2 extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.XLIFF;
        }

        @Override
        protected byte[] sample() throws IOException {
            return Files.readAllBytes(SampleDocuments.FOLDER.resolve("version2.xlf"));
        }
    }

    @Nested
    class Docx extends DocumentFormatContract {
        @Override
        protected DocumentFormat plugin() {
            return SampleDocuments.DOCX;
        }

        @Override
        protected byte[] sample() throws IOException {
            return XmlDocumentTest.zip(XmlDocumentTest.letter());
        }
    }
}
