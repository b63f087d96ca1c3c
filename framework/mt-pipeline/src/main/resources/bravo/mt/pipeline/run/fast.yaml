# For a first look at a corpus: a smaller language model, no trained scorers, and less tuning.
recipe: normal
language-model: {order: 4}
scorers: [length, distortion]
tuning: {rounds: 2, sentences: 500}
