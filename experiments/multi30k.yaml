# French to English picture captions from Multi30k, raw text in and out.
recipe: normal
languages: {source: fr, target: en}
corpus: {train: multi30k/train, dev: multi30k/dev, test: multi30k/test}
