title: Combined crossover
citation: K. Jebari, A. Dik, A. Bouroumi and A. Ettouhami. Combined crossover operator.
published: jebari.csv
order: 6

seeds: 30
quick: {seeds: 6, functions: [F1, F2, F6]}

functions:
  F1: {problem: ackley, dimension: 5, box: [-30, 30]}
  F2: {problem: cosine_mixture, dimension: 10}
  F3: {problem: goldstein_price, dimension: 2}
  F4: {problem: griewank, dimension: 5}
  F5: {problem: levy_montalvo_1, dimension: 5, box: [-5, 5]}
  F6: {problem: paviani, dimension: 10}

protocol:
  population: 100
  offspring: 98
  evaluations: 10000
  selection: stochastic_universal
  crossover_rate: {between: [0.6, 0.9]}
  mutation: {name: gaussian, sigma: 0.1}
  mutation_rate: 0.01
  repair: clamp
  survival: {name: generational, elites: 2}

algorithms:
  heuristic: {crossover: ratio_heuristic}
  arithmetic: {crossover: arithmetic}
  SBX: {crossover: sbx}
  BGA: {crossover: linear_bga}
  CCO: {crossover: combined}
hosts: [SBX]

readings:
  highest:
    text: The brood with the highest score is kept, and all four broods are charged to the budget.
  lowest:
    text: The brood with the lowest score is kept, and all four are charged.
    change:
      CCO: {crossover: {name: combined, highest: false}}
  free:
    text: The brood with the highest score is kept, and it alone is charged.
    change:
      CCO: {charge_all_broods: false}
  lowest-free:
    text: The brood with the lowest score is kept, and it alone is charged.
    change:
      CCO: {crossover: {name: combined, highest: false}, charge_all_broods: false}

not_comparable:
  - functions: [F1, F4, F5]
    reason: Eq. 17 divides by the optimum, which is 0; ours divides by 1, so only the order compares

claims:
  - text: CCO has the lowest mean error on all six functions.
    check: best
    algorithm: CCO

tables:
  table1:
    kind: statistics
    caption: "Table 1: mean error in per cent of max(1, |optimum|)."
    statistics: relative_error_percent

figures:
  fig1: {kind: convergence, caption: "Fig. 1: convergence on F6.", functions: F6}
  choices: {kind: choices}
  boxes: {kind: boxes}
