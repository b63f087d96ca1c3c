# The example's plugins against Bravo's own, in every combination, on the bundled sample.
data: ../../mt-cli/src/main/resources/bravo/mt/cli/sample
languages: {source: fr, target: en}
corpus: {train: train, test: test}
# A narrow search, so that the eight systems take seconds.
engines: [{type: word, candidates: 10, infertile-words: 10}]
decoder: {type: stack, beam: 10, insertion-beam: 10}
metrics: [bleu, word-f]
sweep:
  aligner.distortion: [relative, geometric]
  language-model: [{type: ngram, order: 2}, discounted-bigrams]
  scorers: [length, length-ratio]
