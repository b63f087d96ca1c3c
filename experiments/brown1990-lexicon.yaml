# Brown et al. 1990, first experiment: a lexicon from 40,000 pairs and 9,000 words a side, from a uniform start.
# Read it with: bravo lexicon --model runs/brown1990-lexicon/model hear
languages: {source: fr, target: en}
corpus: {train: hansard/train, limit: 40000}
vocabulary: {source: 9000, target: 9000}
tokenizer: {type: whitespace, lowercase: true}
language-model: {type: ngram, order: 2, smoothing: jelinek-mercer}
aligner: {type: ibm, max-length: 100, distortion: {type: absolute}}
engines: [{type: word}]
decoder: {type: stack}
