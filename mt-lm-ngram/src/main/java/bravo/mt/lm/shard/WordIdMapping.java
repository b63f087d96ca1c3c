package bravo.mt.lm.shard;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;

/** Replaces each word by {@code ids[word]}. */
@SuppressWarnings("ArrayRecordComponent")
public record WordIdMapping(int[] ids) implements ShardMapper<CorpusShard> {
    /** The text in the vocabulary that the new ids belong to. */
    public Text apply(Text text, Vocabulary names) {
        Text.Builder renamed = new Text.Builder(names);
        for (int sentence = 0; sentence < text.size(); sentence++) {
            for (int position = 0; position < text.length(sentence); position++) {
                renamed.addWord(ids[text.word(sentence, position)]);
            }
            renamed.endSentence();
        }
        return renamed.build();
    }

    @Override
    public CorpusShard derive(int shard, CorpusShard content, Vocabulary vocabulary) {
        return DerivedCorpus.shard(content.first(), apply(content.pairs().target(), vocabulary));
    }
}
