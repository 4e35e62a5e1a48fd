# From the project's root: conda env create --file envs/environment.yaml
name: crossover-lab
channels: [conda-forge, nodefaults]
dependencies:
  - python=3.11
  - pip
  - pip:
      - --requirement run.txt
      - --editable ..
