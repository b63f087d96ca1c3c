"""Puts tags, brackets, numbers and placeholders into sentences, and counts those that their translations keep.

Usage: marks.py insert SENTENCES, or marks.py count SENTENCES TRANSLATIONS [--failures]
It shares no code with Bravo, so that a mark which Bravo fails to see is still counted.
"""

import json
import random
import re
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

SEED = 1
TAGS = [
    ("<b>", "</b>"),
    ("<i>", "</i>"),
    ("<g0>", "</g0>"),
    ('<g id="1">', "</g>"),
    ('<a href="https://example.org/page?id=3">', "</a>"),
    ('<span class="note rouge">', "</span>"),
    ("<strong>", "</strong>"),
    ("<1>", "</1>"),
]
BRACKETS = [("(", ")"), ("(", ")"), ("[", "]")]
PLACEHOLDERS = r"""
    %s %d %1$s %.2f %-10s %lu %,d %[1]s %@ %1$@ %#@livres@ %(nombre)s %{nom} %<casa>s {0} {} {nom} {0:.2f} {1,number}
    {{maison}} {{libro.titulo}} ${livre} $nom $CASA $1 #{perro} :nom [X8X] @pierre #maison mi_casa nomDuLivre v2.4.1 2.4.x
    C:\Users\marie\maison /home/casa/libro.txt ~/livres/rouge.md https://example.org/chat?noir=1 marie@example.org
""".split() + ["{{ nom }}", "{% if livre %}", "`le chat`"]
# Each unit, and a pattern for the English words that name the same unit.
UNITS = {
    "km": "kilomet(?:er|re)s?",
    "m": "met(?:er|re)s?",
    "cm": "centimet(?:er|re)s?",
    "kg": "kilo(?:gram)?s?",
    "g": "grams?",
    "ml": "millilit(?:er|re)s?",
    "km/h": "kph",
    "m²": "square met(?:er|re)s?",
    "kWh": "kilowatt.hours?",
    "°C": "degrees Celsius",
    "%": "per ?cent",
    "€": "euros?",
    "$": "dollars?",
    "euros": "euro|€",
}
SYMBOL_FIRST = {"€": "€", "euros": "€", "$": "$"}


class Case(NamedTuple):
    """A line to translate. Each test takes its translation, and that of the sentence without marks."""

    line: str
    tests: dict[str, Callable[[str, str], bool]]


def has_words(text: str) -> bool:
    return any(character.isalnum() for character in text)


def encloses(text: str, opening: str, closing: str) -> bool:
    once = text.count(opening) == 1 and text.count(closing) == 1
    return once and has_words(text[text.index(opening) + len(opening) : text.index(closing)])


def enclose(sentence: str, pair: tuple[str, str], rng: random.Random) -> str:
    """Puts a pair around one to three words, and leaves the punctuation at their ends outside."""
    words = list(re.finditer(r"\w(?:\S*\w)?", sentence))
    length = min(rng.choice([1, 2, 2, 3]), len(words))
    first = rng.randrange(len(words) - length + 1)
    start, end = words[first].start(), words[first + length - 1].end()
    return sentence[:start] + pair[0] + sentence[start:end] + pair[1] + sentence[end:]


def after_a_word(sentence: str, text: str, rng: random.Random) -> str:
    end = rng.choice(list(re.finditer(r"\w(?:\S*\w)?", sentence))).end()
    return f"{sentence[:end]} {text}{sentence[end:]}"


def tag_case(sentence: str, rng: random.Random) -> Case:
    opening, closing = rng.choice(TAGS)

    def same_words(text: str, plain: str) -> bool:
        return text.replace(opening, "").replace(closing, "").split() == plain.split()

    tests = {"tags": lambda text, _: encloses(text, opening, closing), "words": same_words}
    return Case(enclose(sentence, (opening, closing), rng), tests)


def bracket_case(sentence: str, rng: random.Random) -> Case:
    pair = rng.choice([pair for pair in BRACKETS if pair[0] not in sentence and pair[1] not in sentence])
    return Case(enclose(sentence, pair, rng), {"brackets": lambda text, _: encloses(text, *pair)})


def number_case(sentence: str, rng: random.Random) -> Case:
    """The number may come back in either language's convention, and its unit as a symbol or as a word."""
    sign = rng.choice(["", "", "", "-", "-", "+", "−", "±"])
    whole = str(rng.randint(2, rng.choice([12, 100, 999])))
    fraction = rng.choice(["", "", f",{rng.randint(1, 99)}"])
    unit = rng.choice(list(UNITS))
    signs = "[-−]" if sign in ("-", "−") else re.escape(sign)
    digits = whole + fraction.replace(",", "[,.]")
    forms = [rf"{signs}{digits}\s?(?:{re.escape(unit)}|{UNITS[unit]})(?![\w/])"]
    if unit in SYMBOL_FIRST:
        forms.append(rf"{signs}{re.escape(SYMBOL_FIRST[unit])}{digits}(?![.,]?\d)")
    kept = re.compile(rf"(?<![-−+±\w])(?<!\d[.,])(?:{'|'.join(forms)})")
    line = after_a_word(sentence, f"{sign}{whole}{fraction} {unit}", rng)
    return Case(line, {"numbers": lambda text, _: len(kept.findall(text)) == 1})


def placeholder_case(sentence: str, rng: random.Random) -> Case:
    """A placeholder that has been joined to a word is not kept."""
    placeholder = rng.choice(PLACEHOLDERS)
    kept = re.compile(rf"(?<![\w%]){re.escape(placeholder)}(?!\w)")
    line = after_a_word(sentence, placeholder, rng)
    return Case(line, {"placeholders": lambda text, _: len(kept.findall(text)) == 1})


def cases(sentences: list[str]) -> Iterator[Case]:
    """Each sentence as it is, with no test, and then with each kind of mark."""
    rng = random.Random(SEED)
    for sentence in filter(has_words, sentences):
        yield Case(sentence, {})
        for make in (tag_case, bracket_case, number_case, placeholder_case):
            yield make(sentence, rng)


def count(sentences: list[str], translations: list[str], show_failures: bool) -> dict[str, float]:
    """The percentage of lines that pass each test."""
    results: dict[str, list[bool]] = defaultdict(list)
    plain = ""
    for case, translation in zip(cases(sentences), translations, strict=True):
        if not case.tests:
            plain = translation
        for name, test in case.tests.items():
            results[name].append(test(translation, plain))
            if show_failures and not results[name][-1]:
                print(name, case.line, translation, *([plain] if name == "words" else []), sep="\t", file=sys.stderr)
    return {name: 100 * sum(passed) / len(passed) for name, passed in results.items()}


def read_lines(path: str) -> list[str]:
    return Path(path).read_text(encoding="utf-8").removesuffix("\n").split("\n")


def main(command: str, sentences: str, translations: str = "", *flags: str) -> None:
    if command == "insert":
        sys.stdout.buffer.write("".join(case.line + "\n" for case in cases(read_lines(sentences))).encode())
    else:
        scores = count(read_lines(sentences), read_lines(translations), "--failures" in flags)
        print(json.dumps(scores, separators=(",", ":")))


if __name__ == "__main__":
    main(*sys.argv[1:])
