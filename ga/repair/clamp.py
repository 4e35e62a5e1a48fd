"""Put the gene on the bound that it crossed."""

from ga.parts import repair


@repair
def clamp(gene: float, lower: float, upper: float) -> float:
    return lower if gene < lower else upper if gene > upper else gene
