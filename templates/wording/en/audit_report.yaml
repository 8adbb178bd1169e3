title: "Audit of {name}"
summary: "Checked: {checked} of {lines}. Right: {ok}. Faults: {fault}. Carrying an earlier fault: {carried}. Not checked: {unchecked}."
summary_doubts: "Of those, doubts: {doubts}."
decisive: Faults that change a conclusion
other_faults: Other faults
faults: Faults
doubts_heading: Doubts that are worth a look
carried_heading: Right working on an earlier wrong number
unchecked_heading: Not checked
work_heading: The work
folded: "{first}–{last}: text with no finding"
limits: A line that passes agrees with its own numbers, with the work above it and with any rule that was recognised. That does not prove that the method suits the task.
right_heading: "Right:"
right_line: "Right: {line}"
right_value: "The right value is {value}."
reach: "Later lines that carry it: {count}."
source: "Source: {work}{place}."
equation: "eq. ({number})"

line: "line {number}"
lines: "lines {number}"
row: "row {number}"
rows: "rows {number}"
paragraph: "paragraph {number}"
paragraphs: "paragraphs {number}"
page: "page {number}"
pages: "pages {number}"

status_ok: right
status_fault: fault
status_carried: carried
status_unchecked: not checked
status_doubt: doubt
kind_arithmetic: arithmetic
kind_misprint: misprint
kind_unit: units
kind_substitution: wrong number put in
kind_formula: formula
kind_range: outside the range of validity
kind_property: property or table value
kind_verdict: conclusion
kind_method: method
