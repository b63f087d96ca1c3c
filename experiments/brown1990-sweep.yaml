# The second experiment of Brown et al. 1990, with two of the changes that its section 7 plans.
languages: {source: fr, target: en}
corpus: {train: hansard/train, dev: hansard/simple-dev, test: hansard/simple-test}
vocabulary: {source: 1700, target: 1000, covered: true}
tokenizer: {type: whitespace, lowercase: true}
language-model: {type: ngram, order: 2, smoothing: jelinek-mercer}
aligner: {type: ibm, null-rate: 0.02, distortion: {type: absolute}}
engines: [{type: word}]
decoder: {type: stack}
metrics: [exact, categories, keystrokes, bleu, chrf, chrf++, ter]
sweep:
  language-model.order: [2, 3]
  aligner.distortion.type: [absolute, relative]
