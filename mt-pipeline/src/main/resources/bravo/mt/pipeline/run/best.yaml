# For when the result matters more than the wait: reranking by the joint model, and more tuning.
recipe: normal
scorers: [length, distortion, language-model, operation-sequence, source-context, sparse, joint-model]
tuning: {rounds: 8}
