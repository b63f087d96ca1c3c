recipe: normal
languages: {source: fr, target: en}
corpus: {train: train, dev: test, test: test}
language-model: {order: 3}
memory: {merge-after: 3}
tuning: {rounds: 1}
glossary: terms.tsv
