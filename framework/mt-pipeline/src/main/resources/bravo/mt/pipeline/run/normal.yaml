# The general recipe: what `bravo train` uses, and what an experiment with `recipe: normal` starts from.
corpus: {dev: auto, test: auto}
clean: {duplicates: false}
tokenizer: {type: standard}
language-model: {type: ngram, order: 5}
aligner: {type: agreement}
engines: [{type: phrase, limit: 10}]
whole-matches: all
morphology: {type: learned}
scorers: [length, distortion, language-model, operation-sequence, source-context, sparse]
decoder: {type: cube}
tuning:
  tuner: {type: mira}
  metric: {type: bleu}
  early-decoder: {type: cube, pop-limit: 30}
metrics: [bleu, chrf, chrf++, ter, wer, exact, keystrokes]
