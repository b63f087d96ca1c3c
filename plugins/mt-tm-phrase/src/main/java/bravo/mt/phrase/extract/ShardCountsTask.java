package bravo.mt.phrase.extract;

import bravo.mt.api.shard.Task;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.codec.ByteWriter;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.Iterator;

/**
 * Sends an aligned shard's counts of links, of target phrases and of long source phrases to be summed. A block is the
 * sender's number, and then {@linkplain GlobalCounts keys} with their counts.
 *
 * @param reducers among how many shards the keys are shared out
 */
record ShardCountsTask(ExtractionSettings settings, int reducers) implements Task<Iterator<byte[]>> {
    @Override
    public Worker<Iterator<byte[]>> open() {
        return this::run;
    }

    private void run(int shard, Iterator<byte[]> content, Outbox out) throws IOException {
        WordAlignedCorpus corpus = WordAlignedCorpus.read(content.next());
        ByteWriter[] blocks = new ByteWriter[reducers];
        for (int reducer = 0; reducer < reducers; reducer++) {
            blocks[reducer] = new ByteWriter();
            blocks[reducer].writeVarInt(shard);
        }
        Report report = new Report(blocks);
        LexicalWeights.report(corpus, settings.linkSets(), report);
        TargetCounts.report(corpus, settings, report);
        askForForced(corpus, report);
        if (settings.singletonLength() < settings.maxLength()) {
            countSourcePhrases(corpus.source(), settings.singletonLength() + 1, report);
        }
        for (int reducer = 0; reducer < reducers; reducer++) {
            out.send(reducer, blocks[reducer].toArray());
        }
    }

    /**
     * Asks for the total counts of the target phrases of {@linkplain SourceCounts forced} pairs, which perhaps only
     * other shards have extracted.
     */
    private void askForForced(WordAlignedCorpus corpus, Report report) {
        ConsistentSpans consistentSpans = new ConsistentSpans(corpus, settings.maxLength());
        LongOpenHashSet asked = new LongOpenHashSet();
        for (int position = 0; position < corpus.source().size(); position++) {
            for (int linkSet = 0; linkSet < settings.linkSets(); linkSet++) {
                int first = corpus.source().firstLink(linkSet, position);
                int last = corpus.source().lastLink(linkSet, position);
                if (first > 0
                        && last - first < settings.maxLength()
                        && !consistentSpans.find(linkSet, position, position)) {
                    asked.add(GlobalCounts.key(GlobalCounts.TARGET_PHRASE, corpus.target(), first, last));
                }
            }
        }
        asked.forEach((long key) -> report.add(key, 0));
    }

    private static void countSourcePhrases(AlignedSide source, int length, Report report) {
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap(source.size());
        int run = 0;
        for (int last = 0; last < source.size(); last++) {
            run = source.word(last) > Vocabulary.UNKNOWN ? run + 1 : 0;
            if (run >= length) {
                counts.addTo(GlobalCounts.key(GlobalCounts.SOURCE_PHRASE, source, last - length + 1, last), 1);
            }
        }
        counts.long2IntEntrySet().fastForEach(phrase -> report.add(phrase.getLongKey(), phrase.getIntValue()));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Report(ByteWriter[] blocks) implements GlobalCounts {
        @Override
        public long total(long key, long here) {
            if (here > 0) {
                add(key, here);
            }
            return here;
        }

        void add(long key, long count) {
            ByteWriter block = blocks[(int) (((key >>> Integer.SIZE) * blocks.length) >>> Integer.SIZE)];
            block.writeLong(key);
            block.writeVarLong(count);
        }
    }
}
