# Pangloss (R. Brown 1996): three engines fill one chart, and a language model picks the path.
languages: {source: es, target: en}
corpus: {train: tatoeba-es/train, dev: tatoeba-es/dev, test: tatoeba-es/test}
tokenizer: {type: standard}
language-model: {type: ngram, order: 4}
aligner: {type: agreement}
engines: [{type: example}, {type: glossary}, {type: dictionary}]
scorers: [length, distortion]
decoder: {type: cube, pop-limit: 100}
tuning:
  tuner: {type: mira}
  metric: {type: bleu}
  early-decoder: {type: cube, pop-limit: 30}
metrics: [bleu, chrf, exact, keystrokes]
