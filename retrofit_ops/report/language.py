"""Translation. Results are stored in English, so whole sentences are matched against a catalogue of patterns.

In a catalogue's English, `{}` is a value with no words in it, `{*}` is a user's text, and `{~}` is text to translate
in its turn.
"""

import functools
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from importlib import resources

import yaml

from retrofit_ops.errors import InputError, suggest

LANGUAGES = ("en", "ko")
_WORD = "[a-z]{3}"
_HOLES = {"{}": f"((?:(?!{_WORD}).)+?)", "{*}": "(.+?)", "{~}": "(.+?)"}
_language = ContextVar("language", default="en")
untranslated: set[str] = set()
"""What had to stay in English."""


def known_language(language: str) -> str:
    if str(language).lower() not in LANGUAGES:
        raise InputError(f"there is no language {language!r}; {suggest(str(language), LANGUAGES)}")
    return language.lower()


@contextmanager
def speaking(language: str) -> Iterator[None]:
    token = _language.set(known_language(language))
    try:
        yield
    finally:
        _language.reset(token)


def tr(text: str) -> str:
    """Our own words in the current language. A user's text must never be passed alone."""
    if _language.get() == "en":
        return text
    if (found := _translated(_language.get(), text)) is None:
        untranslated.add(text)
    return found or text


@functools.cache
def catalogue(language: str) -> dict[str, str]:
    files = sorted((resources.files(__package__) / "locales" / language).iterdir(), key=lambda file: file.name)
    loaded = (yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader) for file in files)
    return {english: words for part in loaded for english, words in part.items()}


@functools.cache
def _patterns(language: str) -> list[tuple[re.Pattern[str], list[str], str]]:
    """The most literal come first."""
    split = [(re.split(r"(\{[~*]?\})", english), words) for english, words in catalogue(language).items()]
    return [
        (re.compile("".join(_HOLES.get(part) or re.escape(part) for part in parts)), parts[1::2], words)
        for parts, words in sorted(split, key=lambda entry: -sum(map(len, entry[0][::2])))
        if len(parts) > 1
    ]


@functools.lru_cache(maxsize=8192)
def _translated(language: str, text: str) -> str | None:
    spellings = dict.fromkeys((text, text[:1].lower() + text[1:]))
    for spelling in spellings:
        if spelling in catalogue(language):
            return catalogue(language)[spelling]
    for pattern, holes, words in _patterns(language):
        for match in filter(None, map(pattern.fullmatch, spellings)):
            fills = [
                _translated(language, part) if "~" in hole else part
                for hole, part in zip(holes, match.groups(), strict=True)
            ]
            if None not in fills:
                return words.format(*fills)
    return None if re.search(_WORD, text) else text
