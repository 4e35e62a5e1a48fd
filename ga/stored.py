"""What the study, which writes results, and the analysis, which reads them, must agree on."""

FORMAT = 1

PUBLISHED_COLUMNS = (
    "table",
    "function",
    "dimension",
    "generations",
    "algorithm",
    "statistic",
    "value",
    "note",
)
# A published statistic whose name ends so counts the functions on which a test had that outcome.
OUTCOME_COUNTS = {"wins": 1, "ties": 0, "losses": -1}
