# For a first look at a corpus: a smaller language model and less tuning.
recipe: normal
language-model: {order: 4}
tuning: {rounds: 2, sentences: 500}
