# French to English everyday sentences from Tatoeba, raw text in and out.
recipe: normal
languages: {source: fr, target: en}
corpus: {train: tatoeba-fr/train, dev: tatoeba-fr/dev, test: tatoeba-fr/test}
