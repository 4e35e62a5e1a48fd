title: Laplace crossover
citation: >-
  K. Deep and M. Thakur (2007). A new crossover operator for real coded genetic algorithms.
  Applied Mathematics and Computation 188, 895-911.
published: deep.csv

seeds: 30
dimensions: [30]
quick: {seeds: 5, functions: [F1, F8, F13]}

functions:
  F1: {problem: ackley, box: [-30, 30]}
  F2: {problem: cosine_mixture}
  F3: {problem: exponential}
  F4: {problem: griewank}
  F5: {problem: levy_montalvo_1}
  F6: {problem: levy_montalvo_2}
  F7: {problem: paviani}
  F8: {problem: rastrigin}
  F9: {problem: rosenbrock}
  F10: {problem: schwefel}
  F11: {problem: sinusoidal}
  F12: {problem: zakharov}
  F13: {problem: sphere}
  F14: {problem: sum_squares}
  F15: {problem: schwefel_2_22}
  F16: {problem: schwefel_2_21}
  F17: {problem: noisy_quartic}
  F18: {problem: ellipsoidal}
  F19: {problem: penalized_1}
  F20: {problem: penalized_2}

protocol:
  population: 10*D
  generations: 5000
  checkpoints: [500]
  tolerance: 0.01
  repair: redraw
  survival: replace_best

algorithms:
  HX-MPTM:
    crossover: wright_heuristic
    crossover_rate: 0.7
    mutation: mptm
    mutation_rate: 0.02
    selection: {name: tournament, size: 3}
  LX-MPTM:
    crossover: {name: laplace, scale: 0.2}
    crossover_rate: 0.5
    mutation: mptm
    mutation_rate: 0.005
    selection: {name: tournament, size: 2}
  HX-NUM:
    crossover: wright_heuristic
    crossover_rate: 0.7
    mutation: non_uniform
    mutation_rate: 0.01
    selection: {name: tournament, size: 3}
  LX-NUM:
    crossover: {name: laplace, scale: 0.15}
    crossover_rate: 0.5
    mutation: non_uniform
    mutation_rate: 0.005
    selection: {name: tournament, size: 2}
hosts: [LX-MPTM]

readings:
  laplace:
    text: >-
      LX draws a true Laplace variate for each gene. This is the default because it came nearer
      to the paper's evaluation counts in trial runs.
  printed:
    text: LX follows Eq. 3 as printed, where one uniform number gives both sign and size.
    change:
      LX-MPTM: {crossover: {name: laplace_printed, scale: 0.2}}
      LX-NUM: {crossover: {name: laplace_printed, scale: 0.15}}
