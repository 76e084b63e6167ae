"""What is typed into the explorer's Find, Words and Element boxes. Each says how it read a word."""

import re

from wgexplorer.core.coxeter.grammar import short_word
from wgexplorer.core.coxeter.group import CoxeterGroup, Element
from wgexplorer.core.coxeter.words import listed_words
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.support.notices import inform, notices_so_far
from wgexplorer.core.support.parsing import plain
from wgexplorer.core.support.tableau_text import looks_like_tableau
from wgexplorer.core.support.wording import quoted

_MOST_READINGS = 4


def find_vertex(graph: WGraph, text: str) -> int:
    """The vertex that the find box names: by number, word, tableau, permutation or label."""
    labels, group, typed = graph.labels, graph.group, plain(text)
    if labels.texts is not None and (named := [v for v in graph if graph.label(v) == text.strip()]):
        return named[0]
    number = re.fullmatch(r"(?!w_?\{?0\}?$)(?:[tcw]_?)?\{?(\d+|\d{1,3}(?:,\d{3})+)\}?", typed)
    if number and 1 <= (v := int(number[1].replace(",", ""))) <= len(graph):
        return v
    permutation = _is_permutation(group, text)
    if not typed or (number and not permutation) or labels.word(0) is None:
        raise InputError(
            f"There is no vertex {quoted(text)}. Give a number from 1 to {len(graph):,}, "
            "a word such as s2s1, or a tableau such as 1 3/2."
        )
    if labels.ideal and labels.ideal.shape and (looks_like_tableau(text) or (permutation and len(graph) == 1)):
        element = labels.ideal.element(labels.ideal.vertex(tableau=text))
    else:
        element = read_element_box(group, text)
        if labels.ideal:
            labels.ideal.vertex(element)  # if it is not in the ideal, this says where it leaves
    if (found := labels.find(element)) is None:
        way_out = "Look for another" if labels.origins is None else "Go back to the whole graph, or look for another"
        raise InputError(f"{quoted(text)} is not in {graph.name}. {way_out}.")
    return found + 1


def _is_permutation(group: CoxeterGroup, text: str) -> bool:
    """In S_n a word cannot hold n, and no word has a minus sign. What can only be a permutation is read as one."""
    return group.notation.is_permutation(text) and not group.notation.is_word(text)


def read_element_box(group: CoxeterGroup, text: str) -> Element:
    """One element, as a word or as a permutation."""
    is_permutation = _is_permutation(group, text)
    element = group.element(permutation=text) if is_permutation else group.element(text)
    _tell([text], [element], permutations=is_permutation)
    return element


def read_words_box(group: CoxeterGroup, text: str) -> list[Element]:
    """The elements in the Words box. There, a list in square brackets may be a permutation."""

    def with_keyword(match: re.Match[str]) -> str:
        return f"permutation={match[0]}" if _is_permutation(group, match[0]) else match[0]

    typed = listed_words(re.sub(r"(?<![=\w])\[[-−\d\s,]+\]", with_keyword, text))
    elements = group.read_elements(typed)
    _tell([str(word).removeprefix("permutation=") for word in typed], elements)
    return elements


def _tell(texts: list[str], elements: list[Element], permutations: bool = False) -> None:
    """Say which element each text was taken for, unless it is that element's own word, or a warning has said so."""
    said = " ".join(notices_so_far())
    readings = [
        f"{quoted(text)} as {'the permutation ' * permutations}{short_word(element.word)}"
        for text, element in zip(texts, elements)
        if text.replace(" ", "") not in (str(element), "")
        and f"{quoted(text)} was read as the word {element}." not in said
    ]
    if readings:
        inform(f"Read {', '.join(readings[:_MOST_READINGS])}{', …' * (len(readings) > _MOST_READINGS)}.")
    for text, element in zip(texts, elements):
        notation = element.group.notation
        if text.startswith("[") and notation.is_word(text) and notation.is_permutation(text):
            inform(f"{quoted(text)} is also a permutation. For that, write permutation={text}.")
