# Uses all four plugins of example-plugin.jar on the bundled sample.
data: ../../../main/resources/bravo/mt/cli/sample
languages: {source: fr, target: en}
corpus: {train: train, test: test}
aligner: {type: ibm, distortion: geometric}
language-model: discounted-bigrams
engines: [{type: word, candidates: 10, infertile-words: 10}]
scorers: [length-ratio]
decoder: {type: stack, beam: 10, insertion-beam: 10}
metrics: [bleu, word-f]
