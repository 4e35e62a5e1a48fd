"""The compiled generation loop and what it is made of."""
