# The example's engine and decoder, on the bundled sample.
data: ../../mt-cli/src/main/resources/bravo/mt/cli/sample
languages: {source: fr, target: en}
corpus: {train: train, test: test}
engines: [word-for-word]
metrics: [bleu, word-f]
sweep:
  decoder: [monotone, cube]
