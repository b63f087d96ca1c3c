# For when the result matters more than the wait: more options, reranking by the joint model, and more tuning.
recipe: normal
engines: [{type: phrase}]
scorers: [length, distortion, language-model, operation-sequence, source-context, sparse, joint-model]
tuning: {rounds: 8}
