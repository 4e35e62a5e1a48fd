title: GA+
citation: >-
  M. Tunay. A new approach method of crossover process based on genetic algorithm using high
  dimensional benchmark functions.
published: tunay.csv

seeds: 100
dimensions: [30, 60, 90]
quick: {seeds: 6, dimensions: [30], functions: [F2, F4]}

functions:
  F1: {problem: ackley, box: [-32, 32]}
  F2: {problem: rastrigin}
  F3: {problem: schwefel_2_22}
  F4: {problem: sphere, box: [-5, 5]}
  F5: {problem: sum_squares, box: [-10, 10]}
  F6: {problem: holzman}
  F7: {problem: rosenbrock}

protocol:
  encoding: {name: binary, bits: 50}
  population: 50
  offspring: 49
  generations: 1000
  checkpoints: [50, 200, 265, 401, 500]
  selection: inverse_roulette
  crossover_rate: 0.6
  mutation: flip_one_bit
  mutation_rate: 0.1
  survival: {name: generational, elites: 1}

algorithms:
  GA+: {crossover: ga_plus}
  GA: {crossover: two_point}
  ACO: {baseline: aco, generations: 50}
  BAT: {baseline: bat, generations: 50}
  DE: {baseline: de, generations: 50}
  PSO: {baseline: pso, generations: 50}
  ALO: {baseline: alo, generations: 50}
  KH: {baseline: kh, generations: 50}
  MBO: {baseline: mbo, generations: 50}
  MFO: {baseline: mfo, generations: 50}
  # PSO's inertia falls over the run, so Table 4's two lengths are runs of their own.
  PSO-373: {baseline: pso, generations: 373, stands_for: PSO, functions: [F2], dimensions: [30]}
  PSO-202: {baseline: pso, generations: 202, stands_for: PSO, functions: [F4], dimensions: [30]}
hosts: [GA]

readings:
  exchanged:
    text: The last bit of each variable stays out of the reversal, and the parents exchange it.
  kept:
    text: The last bit of each variable stays with its parent.
    change:
      GA+: {crossover: {name: ga_plus, exchange_last: false}}
