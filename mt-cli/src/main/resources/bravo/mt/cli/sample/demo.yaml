# The system of Brown et al. 1990 on the bundled sample. 'bravo plugins' lists what else each line can say.
languages: {source: fr, target: en}
corpus: {train: train, dev: dev, test: test}
tokenizer: {type: standard}
language-model: {type: ngram, order: 3, smoothing: jelinek-mercer}
aligner: {type: ibm, distortion: {type: relative}}
engines: [{type: word}]
decoder: {type: stack}
metrics: [exact, keystrokes, bleu, chrf, chrf++, ter, estimate]
