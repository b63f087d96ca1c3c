languages: {source: fr, target: en}
corpus: {train: train}
tokenizer: {type: whitespace}
language-model: {type: ngram, order: 2, smoothing: jelinek-mercer}
aligner: {type: ibm, distortion: {type: absolute}, max-length: 8, max-fertility: 3}
engines: [word]
decoder: {type: stack}
