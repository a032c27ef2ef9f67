#!/usr/bin/python3
"""Stands in for an official build of cvc5: z3 answers, and each root is printed as cvc5 prints it.

Every such number is also appended to the file of this program's name plus ".log".
"""
import math
import re
import subprocess
import sys
from fractions import Fraction

ROOT = r"\(root-obj (?P<polynomial>.*?\)) (?P<index>\d+)\)(?=\))"
MONOMIAL = r"(?:\(\* (?P<factor>\d+|\(- \d+\)) )?(?:\(\^ x (?P<degree>\d+)\)|x)|(?P<constant>\d+|\(- \d+\))"


def integer(text: str) -> int:
    return int(re.sub(r"[() ]", "", text))


def infix(coefficient: int, degree: int) -> str:
    text = str(coefficient) + {0: "", 1: "*x"}.get(degree, f"*x^{degree}")
    return f"({text})" if coefficient < 0 else text


def as_cvc5(root: re.Match[str]) -> str:
    import mpmath  # Late, as most replies have no root.

    coefficients: dict[int, int] = {}
    for monomial in re.finditer(MONOMIAL, root["polynomial"]):
        degree = 0 if monomial["constant"] else int(monomial["degree"] or 1)
        coefficients[degree] = integer(monomial["constant"] or monomial["factor"] or "1")
    dense = [coefficients.get(degree, 0) for degree in range(max(coefficients), -1, -1)]
    roots = sorted(float(each) for each in mpmath.polyroots(dense, 500, extraprec=500) if mpmath.im(each) == 0)
    value = roots[int(root["index"]) - 1]
    scale = 4
    while sum(math.floor(each * scale) == math.floor(value * scale) for each in roots) > 1:
        scale *= 2
    low = Fraction(math.floor(value * scale), scale)
    polynomial = " + ".join(infix(coefficient, degree) for degree, coefficient in coefficients.items())
    number = f"(_ real_algebraic_number <{polynomial}, ({low}, {low + Fraction(1, scale)})>)"
    with open(sys.argv[0] + ".log", "a") as log:
        print(number, file=log)
    return number


reply = subprocess.run(["z3", "-smt2", "-in"], stdout=subprocess.PIPE, text=True).stdout
answer, _, model = reply.partition("\n")
print(answer)
print(re.sub(ROOT, as_cvc5, " ".join(model.split())))
