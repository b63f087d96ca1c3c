# For when the result matters more than the wait.
recipe: normal
tuning: {rounds: 8}
