"""Reduces a matrix with belitskii, and checks the conjugator with Python's own fractions."""

import json
import subprocess
from fractions import Fraction

Matrix = list[list[Fraction]]


def reduce(matrix: Matrix) -> tuple[str, Matrix, Matrix]:
    """The graph type, the canonical form and the conjugator."""
    text = json.dumps([[str(entry) for entry in row] for row in matrix])
    answer = json.loads(subprocess.check_output(["belitskii", "reduce", "-", "--json"], input=text, text=True))
    canonical, conjugator = ([[Fraction(entry) for entry in row] for row in answer[key]] for key in ("canonical", "conjugator"))
    return answer["type"], canonical, conjugator


def product(left: Matrix, right: Matrix) -> Matrix:
    return [[sum((x * y for x, y in zip(row, column)), Fraction(0)) for column in zip(*right)] for row in left]


a: Matrix = [[Fraction(x) for x in row] for row in ([0, 1, -2, "1/3"], [0, 0, 0, 5], [0, 0, 0, 12], [0, 0, 0, 0])]
graph_type, c, g = reduce(a)
print(graph_type, product(g, a) == product(c, g))
