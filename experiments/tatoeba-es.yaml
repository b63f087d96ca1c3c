# Spanish to English everyday sentences from Tatoeba, raw text in and out.
recipe: normal
languages: {source: es, target: en}
corpus: {train: tatoeba-es/train, dev: tatoeba-es/dev, test: tatoeba-es/test}
