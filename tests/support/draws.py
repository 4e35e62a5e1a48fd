"""Generators for running operators as plain Python."""

MASK = 2**64 - 1


class Wyrand:
    """The engine's generator, in Python's own integers."""

    def __init__(self, state):
        self.state = state & MASK

    def word(self):
        self.state = (self.state + 0xA0761D6478BD642F) & MASK
        product = self.state * (self.state ^ 0xE7037ED1A0B428DB)
        return (product >> 64) ^ (product & MASK)

    def bits(self):
        word = self.word()
        return word - 2**64 if word >> 63 else word

    def random(self):
        return (self.word() >> 11) / 2**53

    def integers(self, low, high=None):
        low, high = (0, low) if high is None else (low, high)
        return low + (self.word() * (high - low) >> 64)


class Scripted:
    """Answers every request with the next of the given numbers, for examples worked by hand."""

    def __init__(self, *numbers):
        self.numbers = list(numbers)

    def __getattr__(self, name):
        return lambda *arguments: self.numbers.pop(0)
