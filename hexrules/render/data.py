"""Traces as plain data, for JSON. Values are in SI."""

import json
from typing import Any

from hexrules.basics.wording import localise
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.schema import Rule, Value
from hexrules.knowledge.units import Unit
from hexrules.knowledge.values import unit_for
from hexrules.render.citations import sources_of
from hexrules.render.trace_presenter import Presenter
from hexrules.solve.trace import Step, Trace, Verdict

Data = dict[str, Any]


def to_json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False) + "\n"


def value_data(knowledge: Knowledge, name: str, value: Value) -> Data:
    quantity = knowledge.quantities[name]
    if quantity.kind == "count" and float(value).is_integer():
        value = int(value)
    return {"value": value, "unit": "" if quantity.unit.spelling == "1" else quantity.unit.spelling}


def sources_data(rule: Rule, knowledge: Knowledge, lang: str) -> list[Data]:
    return [
        {"work": source.work, "eq": source.eq}
        | {
            key: localise(text, lang)
            for key, text in (("erratum", source.erratum), ("note", source.note))
            if text
        }
        for source in sources_of(rule, knowledge)
    ]


def check_data(verdict: Verdict, presenter: Presenter) -> Data:
    return {
        "rule": verdict.bound.rule.id,
        "scope": verdict.bound.scope,
        "title": presenter.check_title(verdict.bound),
        "passed": verdict.passed,
        "required": verdict.required,
        "utilisation": verdict.utilisation,
        "sides": list(verdict.sides),
    }


def findings_data(presenter: Presenter) -> Data:
    trace = presenter.trace
    return {
        "checks": [check_data(check, presenter) for check in trace.checks],
        "assumptions": [presenter.assumption(step) for step in trace.assumptions],
        "warnings": [presenter.words(warning) for warning in trace.warnings],
    }


def answer_data(trace: Trace, lang: str, unit: Unit | None = None) -> Data:
    knowledge, presenter = trace.knowledge, Presenter(trace, "text", lang)
    target = trace.steps[trace.targets[0]]
    data = {"target": target.name, **value_data(knowledge, target.name, target.value)}
    if unit:
        converted = unit_for(knowledge.quantities[target.name], unit).from_si(float(target.value))
        data["converted"] = {"value": converted, "unit": unit.spelling}
    if inverse := trace.inverse:
        data["inverse"] = {
            "unknown": inverse.unknown,
            "pinned": inverse.pinned,
            "others": list(inverse.others),
        }
    return data | {
        "given": {
            s.name: value_data(knowledge, s.name, s.value)
            for s in trace.steps.values()
            if s.origin == "given"
        },
        "steps": [_step_data(step, presenter) for step in trace.steps.values() if step.origin != "given"],
        "loops": [
            {
                "quantities": list(loop.estimated),
                "iterations": [vars(iteration) for iteration in loop.iterations],
            }
            for loop in trace.loops
        ],
        **findings_data(presenter),
    }


def _step_data(step: Step, presenter: Presenter) -> Data:
    knowledge = presenter.knowledge
    data = {"quantity": step.name, **value_data(knowledge, step.name, step.value), "origin": step.origin}
    if step.bound is None:
        return data | {"rule": None, "sources": []}
    view = presenter.step(step)
    return data | {
        "rule": view.rule,
        "sources": sources_data(step.bound.rule, knowledge, presenter.lang),
        "title": view.title,
        "inputs": list(step.reads),
        "formula": view.formula and str(view.formula),
        "substitution": view.numbers and str(view.numbers),
        "result": str(view.results[0]) if view.results else view.value,
        "unverified": view.unverified,
    }
