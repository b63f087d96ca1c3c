# French to English on 100,000 pairs of the Hansard, lowercased and with its tokens as given.
recipe: normal
languages: {source: fr, target: en}
corpus: {train: hansard/train-100k, dev: hansard/dev, test: hansard/test}
tokenizer: {type: whitespace, lowercase: true}
