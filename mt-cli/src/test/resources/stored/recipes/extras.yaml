languages: {source: fr, target: en}
corpus: {train: train}
tokenizer: {type: whitespace}
language-model: {type: ngram, order: 2, quantize: 8}
aligner: {type: diagonal}
engines: [{type: moses-table, path: phrase-table}, {type: example, alignment: links, stems: true}]
scorers:
  - {type: operation-sequence, classes: 4, model: {order: 2}}
  - {type: joint-model, networks: [left-to-right], history: 1, window: 1, hidden: 8, vocabulary: 20, rounds: 1}
decoder: {type: cube}
