title: "Перевірка роботи {name}"
summary: "Перевірено: {checked} з {lines}. Правильно: {ok}. Помилок: {fault}. Спираються на попередню помилку: {carried}. Не перевірено: {unchecked}."
summary_doubts: "З них сумнівів: {doubts}."
decisive: Помилки, що змінюють висновок
other_faults: Інші помилки
faults: Помилки
doubts_heading: Сумніви, які варто перевірити
carried_heading: Правильні обчислення з попереднім хибним числом
unchecked_heading: Не перевірено
work_heading: Текст роботи
folded: "{first}–{last}: текст без зауважень"
limits: Рядок без зауважень узгоджується з власними числами, з попереднім текстом і з розпізнаним правилом. Це не доводить, що обраний метод придатний для задачі.
right_heading: "Правильно:"
right_line: "Правильно: {line}"
right_value: "Правильне значення: {value}."
reach: "Подальших рядків, що на неї спираються: {count}."
source: "Джерело: {work}{place}."
equation: "формула ({number})"

line: "рядок {number}"
lines: "рядки {number}"
row: "рядок {number}"
rows: "рядки {number}"
paragraph: "абзац {number}"
paragraphs: "абзаци {number}"
page: "сторінка {number}"
pages: "сторінки {number}"

status_ok: правильно
status_fault: помилка
status_carried: успадкована помилка
status_unchecked: не перевірено
status_doubt: сумнів
kind_arithmetic: обчислення
kind_misprint: друкарська помилка
kind_unit: одиниці вимірювання
kind_substitution: підстановка
kind_formula: формула
kind_range: поза межами застосовності
kind_property: властивість або табличне значення
kind_verdict: висновок
kind_method: метод
