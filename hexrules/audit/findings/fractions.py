"""Do the fractions of a mixture, in a sum over its components, add up to no more than the whole?"""

from collections.abc import Iterator

from hexrules.audit.findings.finding import Fault, Finding
from hexrules.audit.maths.expression import Num, is_op
from hexrules.audit.maths.measures import figure
from hexrules.audit.maths.terms import factors, terms
from hexrules.audit.statements.cues import says
from hexrules.audit.work.items import Calculation
from hexrules.basics.wording import Message

# Less than the whole may be traces left out, and far more cannot be fractions at all.
_TOO_MUCH = (1.025, 1.2)


def check_fractions(working: Calculation) -> Iterator[Fault]:
    if not is_op(working.node, "sum"):
        return
    parts = terms(working.node)
    firsts = [factors(part.node)[0].node for part in parts if part.weight > 0 and is_op(part.node, "product")]
    shares = [first for first in firsts if isinstance(first, Num) and 0 < first.value < 1]
    legends = [o.legend.words for share in shares if (o := working.operands.get(share)) and o.legend]
    words = " ".join([working.words, working.formula.words if working.formula else "", *legends])
    total = sum(share.value for share in shares)
    rounding = sum(min(share.step, 0.01) for share in shares) / 2
    if (
        len(shares) == len(parts) > 2
        and says("mixture", words)
        and _TOO_MUCH[0] + rounding < total < _TOO_MUCH[1]
    ):
        yield Fault(Finding("substitution", Message("audit.fractions_exceed_whole", total=figure(total))))
