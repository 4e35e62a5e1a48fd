title: A tiny study
published: tiny.csv
seeds: 6
dimensions: [4]
quick: {seeds: 2, functions: F1}
functions:
  F1: {problem: sphere}
  F2: {problem: rastrigin}
protocol: {population: 20, generations: 20, checkpoints: 5}
algorithms:
  SBX: {crossover: sbx}
  CCO: {crossover: combined}
  LX: {crossover: {name: laplace, scale: 0.2}}
  one-point: {crossover: one_point}
  two-point: {crossover: two_point}
claims:
  - {text: SBX is best., check: best, algorithm: SBX}
tables:
  means: {kind: statistics}
figures:
  boxes: {kind: boxes}
