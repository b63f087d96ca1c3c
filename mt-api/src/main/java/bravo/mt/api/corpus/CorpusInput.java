package bravo.mt.api.corpus;

import bravo.mt.api.InputFile;
import java.io.IOException;
import java.util.Collection;
import java.util.List;

/** What a {@link CorpusFormat} reads, and where it puts what it finds. Bravo implements this interface. */
public interface CorpusInput {
    /** One file or, if the format {@linkplain CorpusFormat#splitsLanguages splits languages}, source and target. */
    List<InputFile> files();

    /** The first file. */
    default InputFile file() {
        return files().get(0);
    }

    /** The languages wanted. They may be unknown only if the file {@linkplain CorpusFormat#languages names none}. */
    LanguagePair languages();

    /** Takes a pair that stands at a line, counted from 1. */
    void add(String source, String target, long line) throws IOException;

    /** Counts an entry that gives no pair, under a word or two such as "untranslated". */
    void skip(String reason);

    /** Says that the file lacks a language that is wanted, and has these. */
    void hasOnly(Collection<String> languages);

    /** Tells the user, in one line, about a guess that may be wrong. */
    void warn(String message);
}
