"""The choice of method by the work, and going on past large coefficients."""

import pytest
from hypothesis import given
from oracles import small_ideals

import wgexplorer as wg
from wgexplorer.core.engines import dispatch
from wgexplorer.core.engines.recursion import Recursion
from wgexplorer.core.hecke import construction
from wgexplorer.core.storage.polynomials import NumberTooLarge, WidePacking

HYPERBOLIC = [[1, 3, 3], [3, 1, 0], [3, 0, 1]]


def test_a_thin_ideal_goes_to_compiled_code():
    """In an infinite dihedral group every P is 1, so the edges join the elements whose lengths differ by 1."""
    I = wg.regular("A1~", 400)
    G = wg.wgraph(I)
    assert not dispatch.recursion_of(I).finishes_within(0)
    assert G.edges() == [(u, v, 1) for u in I for v in range(u, min(u + 4, 802)) if I.length(v) == I.length(u) + 1]


def test_its_short_columns_come_from_plain_python_and_its_long_ones_do_not():
    I = wg.regular("A1~", 600)
    B = wg.basis(I)
    assert B.q(1, 8) == wg.q**3 and dispatch.edges_of not in I.known
    assert B.q(1, len(I)) == wg.q**599 and not isinstance(dispatch.columns_of(I), Recursion)


def test_a_long_ideal_with_empty_columns_stays_in_plain_python():
    I = wg.parabolic("A1~", [1], [1], max_length=900)
    assert dispatch.work_of(I) > dispatch.PLAIN_COLUMNS_WORK and isinstance(dispatch.columns_of(I), Recursion)


def test_steps_in_turn_agree_with_single_steps_past_2000_vertices():
    B = wg.basis((4, 4, 3, 1))
    step = next(step for step in B.steps() if step.vertex == 300)
    assert (step.generator, step.result, step.edges) == (B.step(300).generator, B.step(300).result, B.step(300).edges)


@given(small_ideals())
def test_wider_coefficients_change_no_edge(I):
    wide, plain = Recursion(I, WidePacking(50)), Recursion(I)
    assert all(wide.mu(w) == plain.mu(w) for w in range(len(I)))


def test_wide_coefficients_have_a_bound_too():
    with pytest.raises(NumberTooLarge, match=r"2\^8"):
        Recursion(wg.ideal(HYPERBOLIC, [(2, 3, 1, 3) * 10]), WidePacking(8)).mu(78)


@pytest.mark.parametrize("repeats", [24, 300])
def test_check_names_the_failure_though_coefficients_overflow(repeats):
    short, long = (wg.ideal(HYPERBOLIC, [(2, 3, 1, 3) * k]) for k in (3, repeats))
    assert wg.check(long) == wg.check(short) and wg.check(long).vertex == 1
    with pytest.raises(wg.InputError, match="fails at vertex 1"):
        wg.wgraph(long)


def test_the_cut_is_not_taken_for_a_failure():
    assert construction._short_failure(wg.regular("H3")) is None


def test_edges_go_on_past_an_overflow_and_polynomials_name_the_way_out():
    I = wg.ideal(HYPERBOLIC, [(2, 3, 1, 3) * 24])
    G, B = wg.wgraph(I, verify=False), wg.basis(I)
    assert len(G) == 191 and G.neighbours(191)
    assert {y: mu for y, mu in G.neighbours(180).items() if y < 180} == B.step(180).edges
    with pytest.raises(wg.TooLarge, match="Choose a smaller ideal") as caught:
        B.q(1, 191)
    assert isinstance(caught.value, OverflowError)
