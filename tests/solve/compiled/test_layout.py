from hexrules.api.compiling import compile_plan
from hexrules.solve.compiled.layout import laid_out

SHARED_BY_TWO_BRANCHES = """\
def plan(v0):
    v2 = None
    def v1():
        nonlocal v2
        if v2 is None:
            v2 = costly(v0)
        return v2
    v3 = None
    if v0 > 0:
        v4 = None
        if v0 > 1:
            v4 = v1()
        if v0 > 2:
            v4 = v4 + v1()
        v3 = v4
    return v3"""


def test_a_branch_takes_its_getters_with_it():
    calls = []
    namespace = {"costly": lambda x: calls.append(x) or 10 * x}
    exec(laid_out(SHARED_BY_TWO_BRANCHES.split("\n")), namespace)
    assert [namespace["plan"](x) for x in (0, 1, 2, 3)] == [None, None, 20, 60]
    assert calls == [2, 3]
    assert not namespace["plan"].__code__.co_cellvars


def test_a_loop_in_one_regime_makes_no_closure_in_the_others():
    plan = compile_plan("required_area", ["hot.mass_flow", "cold.t_out", "hot.film_dt"], "condenser")
    assert plan.__code__.co_filename == "<compiled plan>"
    assert not plan.__code__.co_cellvars
