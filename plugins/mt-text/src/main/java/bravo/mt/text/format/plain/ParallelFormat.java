package bravo.mt.text.format.plain;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.CorpusOutput;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.io.ParallelFiles;
import bravo.mt.text.format.LineBreakRemover;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Two files, in which line N of one translates line N of the other. */
@Plugin(name = "parallel", description = "Two files with a sentence on each line, such as train.fr and train.en")
public record ParallelFormat() implements CorpusFormat {
    @Override
    public List<String> endings() {
        return List.of();
    }

    @Override
    public Resemblance recognize(byte[] head) {
        return Resemblance.NONE;
    }

    @Override
    public boolean splitsLanguages() {
        return true;
    }

    @Override
    public void read(CorpusInput input) throws IOException {
        InputFile source = input.file();
        InputFile target = input.files().get(1);
        int count = ParallelFiles.shared(List.of(ParallelFiles.Length.of(source), ParallelFiles.Length.of(target)));
        if (source.name().endsWith("." + input.languages().target())
                && target.name().endsWith("." + input.languages().source())) {
            input.warn("its name ends in the target language; the two files may be in the wrong order");
        }
        boolean identical = count > 0;
        try (Stream<String> sourceLines = source.lines();
                Stream<String> targetLines = target.lines()) {
            Iterator<String> sources = sourceLines.iterator();
            Iterator<String> targets = targetLines.iterator();
            for (int line = 1; line <= count; line++) {
                String sourceLine = sources.next();
                String targetLine = targets.next();
                identical &= sourceLine.equals(targetLine);
                input.add(sourceLine, targetLine, line);
            }
        }
        if (identical) {
            input.warn("source and target are the same text; one file may have been given twice");
        }
    }

    @Override
    public void write(Pairs pairs, CorpusOutput output) throws IOException {
        LineBreakRemover lines = LineBreakRemover.forLines();
        pairs.forEach(pair -> {
            output.writers().get(0).append(lines.remove(pair.source())).append('\n');
            output.writers().get(1).append(lines.remove(pair.target())).append('\n');
        });
        lines.report(output.job());
    }
}
