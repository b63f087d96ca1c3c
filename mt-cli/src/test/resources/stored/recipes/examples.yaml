languages: {source: fr, target: en}
corpus: {train: train}
language-model: {type: ngram, order: 2}
aligner: {type: hmm}
engines: [{type: example, stems: true}, glossary, dictionary]
scorers: [length, distortion, guide-words]
morphology: {type: snowball}
decoder: {type: cube}
