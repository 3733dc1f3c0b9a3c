"""What a column's header means: which input, in which unit, and how surely."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from turbheat.base.text import plain, quoted
from turbheat.base.units import NUMBER, TEMPERATURE
from turbheat.files.match import spellings
from turbheat.files.match.header_units import is_dash, kind, tidied, unit_of
from turbheat.files.match.positions import position_in
from turbheat.files.read.grids import is_bare_number
from turbheat.fluids import FLUIDS
from turbheat.inputs.declared import Input, Number

LONGEST = 100  # characters of a header that may mean something
_WITH_UNIT = re.compile(r"(.+?)(?:\s*\[(.*)\]|\s*\((.*)\)|\s*[,/]\s*(.+)|\s+in\s+(.+))")
_ASIDE = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_SCALED = re.compile(r"[%√^×*]|10[-−⁰¹²³⁴⁵⁶⁻]|\d[eE][+-]?\d|1000|(?i:thousand)")
_NOT_A_NAME = re.compile(r"[%√]|^(Q\W*_?W|q\W*[(\[,/]\W*W)\W*$")  # Q (W) is in watts, and is not q_w
_SUBSCRIPTED = re.compile(r"[^\W\d_][_ ][^\W\d_]")
_WITH_A_UNIT = re.compile(r"[Tt].[KCF]|[QqP].W|[UV].V|I.A|[LDdx].m")
_FLUID_WORDS = {key for key in FLUIDS if "_" not in key}
Words = frozenset[str]


class Rank(IntEnum):
    """Of two columns for one input, the surer is read."""

    SYMBOL = 1
    WORDS = 2
    EXACT = 3
    STATED = 4  # by the user


class Guess(NamedTuple):
    name: str
    unit: str = ""
    rank: Rank = Rank.WORDS
    doubt: str = ""  # why it cannot be read as it stands
    fluid: str = ""  # one that the header names, as in "Air flow"
    scale: float = 1  # of a pure number, as for Re in thousands


def words_of(text: str) -> list[str]:
    """The words of a header, each in one spelling: t and in for Tin, for T_i and for Inlet temperature."""
    text = re.sub(r"(?i)m[ _]?dot|m\u0307", " mdot ", re.sub(r"(?i)v[ _]?dot|v\u0307", " vdot ", text))
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", text).replace("Δ", " delta "))
    words: list[str] = []
    for word in re.findall(r"[^\W\d_]+|\d+", text.casefold()):
        if word[0] == "t" and word[1:] in spellings.SUBSCRIPTS and not (word == "tc" and "wall" in words):
            word = f"t {spellings.SUBSCRIPTS[word[1:]]}"
        elif word[:2] in spellings.GROUPS and word[2:] in ("i", "dh"):
            word = word[:2]
        elif words[:1] == ["t"] and word in spellings.SUBSCRIPTS and (len(word) < 4 or word == "bulk"):
            word = spellings.SUBSCRIPTS[word]
        words += spellings.WORDS.get(word, word).split()
    return words


def stated_units(title: str) -> list[str]:
    """The parts of a header that are units, of whatever kind."""
    title = tidied(title[:LONGEST])
    parts = [square or round_ for square, round_ in _ASIDE.findall(title)]
    if match := _WITH_UNIT.fullmatch(title):
        parts.append(match[match.lastindex or 1])
    tail = [] if is_subscripted(title) else re.split(r"[\s_]+", title)
    parts += ["/".join(tail[start:]) for start in range(max(len(tail) - 3, 1), len(tail))]
    return [part for part in parts if kind(part)]


def is_subscripted(title: str) -> bool:
    """In T_f, T_W and m_c the letter is a subscript, and no unit. T_K, T_C and T_F have units, and so has Q_W."""
    return bool(_SUBSCRIPTED.fullmatch(title)) and not _WITH_A_UNIT.fullmatch(title)


def has_aside(title: str) -> bool:
    return any(not is_dash(square or round_) for square, round_ in _ASIDE.findall(tidied(title[:LONGEST])))


class Vocabulary:
    """The headers that stand for some inputs. `sides` says which of hot and cold is the outer stream, if either."""

    def __init__(self, inputs: Sequence[Input], outer_side: str = "") -> None:
        self.inputs, self.outer_side = {each.name: each for each in inputs}, outer_side
        in_words = [(text, name) for name in reversed(self.inputs) for text in spellings.IN_WORDS.get(name, ())]
        self.exact = {plain(text): name for text, name in in_words}
        self.exact |= {text: name for text, names in spellings.EXACT.items() if (name := self._first(names))}
        self.exact |= {plain(name): name for name in self.inputs}
        self.phrases = {self._core(words_of(text)): name for text, name in in_words}
        for text, names in spellings.PHRASES.items():
            if name := self._first(names):
                self.phrases[frozenset(text.split())] = name
        self.phrases |= {frozenset(words_of(name)): name for name in self.inputs}
        for vague in ("t", "h", ""):
            self.phrases.pop(frozenset(vague), None)
        self.symbols = {frozenset(text.split()): text for text in spellings.SYMBOLS}
        self._guesses: dict[str, Guess | None] = {}

    def guess(self, title: str) -> Guess | None:
        if len(title) > LONGEST or not plain(title) or is_bare_number(title):
            return None
        if title not in self._guesses:
            found = list(self._readings(tidied(title)))
            if "x_over_d" in self.inputs and (placed := position_in(tidied(title)))[1]:  # T wall at 150 mm
                found = [e._replace(rank=Rank.SYMBOL) for e in self._readings(placed[0]) if e.name == "t_wall"] or found
            self._guesses[title] = min(found, key=lambda each: bool(each.doubt), default=None)
        return self._guesses[title]

    def resembles(self, title: str, name: str, unit: str = "") -> bool:
        """Whether a column that was not read looks like an input, by its unit or else by its words."""
        each, title = self.inputs[name], title[:LONGEST]
        if not isinstance(each, Number):
            return False
        units = stated_units(title) or [unit] * bool(kind(unit))
        if name.endswith("pressure"):  # most pressures in a table are drops
            words = frozenset(words_of(title))
            return bool(words & {"pressure", "p"}) and not words & spellings.DIFFERENCES
        if units and each.quantity is not NUMBER and any(unit_of(each.quantity, text) for text in units):
            return True
        if units and has_aside(title):  # of another kind
            return False
        words = frozenset(words_of(_ASIDE.sub(" ", title)))
        if each.quantity is TEMPERATURE:
            return "t" in words or (bool(words & spellings.PLACES) and all(map(str.isdigit, words - spellings.PLACES)))
        symbol = spellings.SYMBOLS.get(" ".join(self._core(sorted(words))), "") if title.lower() != "id" else ""
        return name in symbol.split() or any(phrase <= words for phrase, e in self.phrases.items() if e == name)

    def _first(self, names: str) -> str:
        return next((name for name in names.split() if name in self.inputs), "")

    def _core(self, words: Sequence[str]) -> Words:
        """The words that tell one input from another."""
        side = {"outer"} if self.outer_side in words and not {"inner", "tube"} & set(words) else set()
        core = (set(words) | side) - spellings.FILLER - _FLUID_WORDS
        if core - {"fluid", "outer", "hot", "cold"}:
            core -= {"fluid"}
        if core - {"hot", "cold"} != {"t"}:
            core -= {"hot", "cold"}
        if core == {"t"}:  # of what?
            core |= set(words) & {"air", "tube", "pipe", "heater", "inner", "inside", "supply", "total"}
        return frozenset(core)

    def _readings(self, title: str) -> Iterator[Guess]:
        """Every way to read a header, the surest first."""
        whole = None if _NOT_A_NAME.search(title) else self.exact.get(plain(title))
        match = _WITH_UNIT.fullmatch(title)
        stem = self.exact.get(plain(match[1])) if match and "√" not in title else None
        if match and stem and whole in (None, stem):
            # Nu/Pr^0.4 is another column, and not Nu in some unit.
            if re.search(r"(?i)/\s*(re|pr|nu|d$)", title) and match[4]:
                if whole:  # x/d
                    yield Guess(whole, rank=Rank.EXACT)
                return
            yield self._with_unit(stem, match[match.lastindex or 1], Rank.EXACT)
        elif whole:
            yield Guess(whole, rank=Rank.EXACT)
        asides = [square or round_ for square, round_ in _ASIDE.findall(title)]
        bare = _ASIDE.sub(" ", title).strip()
        units = [text for text in asides if kind(text) or is_dash(text)]
        remarks = " ".join(text for text in asides if text not in units[-1:])
        if units:
            yield from self._by_words(f"{bare} {remarks}", units[-1])
        if match and (kind(tail := match[4] or match[5] or "") or is_dash(tail)) and tail:
            yield from self._by_words(match[1], tail)
        if not units:
            yield from self._by_suffix(bare, remarks)
        if (not units or units[-1] == "in") and not _SCALED.search(title) and "/" not in title:
            yield from self._by_words(title, "")
        yield from self._with_remark(bare, remarks, units)

    def _with_unit(self, name: str, text: str, rank: Rank) -> Guess:
        if is_dash(text):
            return Guess(name, rank=rank)
        for candidate in (name, spellings.BY_UNIT.get(name, "")):
            each = self.inputs.get(candidate)
            if isinstance(each, Number) and (unit := unit_of(each.quantity, text)):
                return Guess(candidate, unit, rank)
        if not isinstance(self.inputs[name], Number) and not kind(text):
            return Guess(name, rank=rank)
        what = f"a unit of {kind(text)}" if kind(text) else "no unit or remark that turbheat knows"
        return Guess(name, rank=rank, doubt=f"{quoted(text)} is {what}")

    def _by_suffix(self, bare: str, remarks: str) -> Iterator[Guess]:
        """D_mm, T_in_K and flow kg/h."""
        parts = re.split(r"[\s_]+", bare.replace("%", " %").strip())
        for start in range(max(len(parts) - 4, 1), len(parts)):
            head, tail = " ".join(parts[:start]), " ".join(parts[start:])
            if is_dash(tail) or (len(tail) == 1 and tail.islower() and words_of(head) == ["t"]):
                continue  # T_f and T_c are more often the fluid and the cold side than degrees
            for guess in self._by_words(f"{head} {remarks}", tail):
                if tail == "in" and guess.name.endswith("diameter"):
                    yield guess._replace(doubt="“in” may mean inches or inner")
                elif not guess.doubt:
                    yield guess

    def _by_words(self, text: str, unit: str) -> Iterator[Guess]:
        if _SCALED.search(text) or "/" in text:
            return
        words = words_of(text)
        if self.outer_side:
            words = spellings.SIDED.get("".join(words), " ".join(words)).split()
        is_end = is_dash(unit) and len(words) == 2 and {"hot", "cold"} & set(words) and {"in", "out"} & set(words)
        if is_end or (unit_of(TEMPERATURE, unit) and spellings.PLACES & set(words)):
            words.append("t")
        core = self._core(words)
        fluid = next((word for word in words if word in _FLUID_WORDS and word in text.casefold()), "")
        if core & spellings.GROUPS.keys() and len(core - spellings.GROUP_SUBSCRIPTS) == 1:
            core -= spellings.GROUP_SUBSCRIPTS
        if name := self.phrases.get(core):
            yield self._with_unit(name, unit, Rank.WORDS)._replace(fluid=fluid)
        # Tw_in is as often the water's inlet as a place on the wall.
        places = spellings.WALL_PLACES if re.search("(?i)wall|surf", text) else set()
        if {word for word in core - places if not word.isdigit()} == {"t", "wall"} and "t_wall" in self.inputs:
            yield self._with_unit("t_wall", unit, Rank.SYMBOL)
        symbol = self.symbols.get(core, "")
        for name in spellings.SYMBOLS.get(symbol, "").split():
            if name in self.inputs and (not is_dash(unit) or (symbol in spellings.PLAIN_SYMBOLS and text != "t")):
                guess = self._with_unit(name, unit, Rank.SYMBOL)
                if not guess.doubt:
                    yield guess._replace(fluid=fluid)

    def _with_remark(self, bare: str, remarks: str, units: list[str]) -> Iterator[Guess]:
        """Nu (rig 2) is Nu. Nu (theory) is not, and what a remark on a quantity with a unit means is unknown."""
        if remarks:
            for guess in self._by_words(bare, units[-1] if units else ""):
                is_other = _SCALED.search(remarks) or spellings.OTHER_QUANTITY & set(words_of(remarks))
                if guess.name in spellings.GROUPS and not is_other:
                    yield guess._replace(rank=Rank.SYMBOL)
                else:
                    yield guess._replace(rank=Rank.SYMBOL, doubt=f"{quoted(remarks)} is not understood")
