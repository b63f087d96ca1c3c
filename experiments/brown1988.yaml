# The translator that Brown et al. 1988 outline: fixed locutions, guide words, and a trigram model that arranges them.
languages: {source: fr, target: en}
corpus: {train: hansard/train-100k, dev: hansard/dev, test: hansard/test}
tokenizer: {type: whitespace, lowercase: true}
language-model: {type: ngram, order: 3}
aligner: {type: agreement}
engines: [{type: glossary, method: locutions, locutions: true, guide-words: true}]
scorers: [length, distortion]
decoder: {type: cube}
tuning:
  tuner: {type: mira}
  metric: {type: bleu}
  early-decoder: {type: cube, pop-limit: 30}
metrics: [bleu, chrf, exact, keystrokes]
