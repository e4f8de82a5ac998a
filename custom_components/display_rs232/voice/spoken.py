"""The ways in which one name is said and transcribed: `HDMI 2`, `hdmi2`, `HDMI two`."""

from functools import lru_cache
import re

_NUMBERS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_SAID = {str(number): word for number, word in enumerate(_NUMBERS)} | {"+": "plus", "&": "and"}
_WRITTEN = {word: sign for sign, word in _SAID.items()}

# Where a word starts inside `DisplayPort` or `HDBaseT`.
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")
_WORD = re.compile(r"\d+|[^\W\d_]+(?:'[^\W\d_]+)*|[+&]")
_TEMPLATE_SYNTAX = re.compile(r"[()\[\]{}<>|;@\\]")


def words(name: str) -> list[str]:
    """Return the words of a name in lower case, with small numbers and signs spelled out."""
    text = _HUMP.sub(" ", name).replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")
    return [_SAID.get(word, word) for word in _WORD.findall(text.lower())]


@lru_cache(maxsize=4096)
def sound(name: str) -> str:
    """Reduce a name to what is heard of it."""
    return "".join(words(name))


@lru_cache(maxsize=4096)
def template(name: str) -> str:
    """Return a sentence template for every form of a name, which must have a sound."""
    spoken = "[ ]".join(
        f"({word}|{_WRITTEN[word]})" if word in _WRITTEN else word for word in words(name)
    )
    if _TEMPLATE_SYNTAX.search(name):
        return f"({spoken})"
    return f"({spoken}|{' '.join(name.split())})"
