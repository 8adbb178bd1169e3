"""Print each dependency of the project, pinned to the lowest version that it declares."""

import sys
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
for requirement in map(Requirement, project["dependencies"]):
    lowest = [bound.version for bound in requirement.specifier if bound.operator in (">=", "~=", "==")]
    if len(lowest) != 1:
        sys.exit(f"pyproject.toml: give {requirement.name} one minimum version, with >=")
    requirement.specifier = SpecifierSet(f"=={lowest[0]}")
    print(requirement)
