"""Names for the types of a part's arguments. On a parameter, they also give its valid range."""

import math
from typing import Annotated, Any, TypeAlias

import numpy as np

Array: TypeAlias = np.ndarray
Genes: TypeAlias = np.ndarray  # one individual's variables
Chromosome: TypeAlias = Any  # Genes or Bits, by the encoding
Family: TypeAlias = tuple[Chromosome, ...]

Share = Annotated[float, 0, 1]
Positive = Annotated[float, 0, math.inf]
Count = Annotated[int, 1, 10**6]
