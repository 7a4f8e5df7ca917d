"""Print a pin for the oldest version of each dependency that pyproject.toml allows."""

import tomllib

from scripts import ROOT

if __name__ == "__main__":
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    print("\n".join(need.replace(">=", "==") for need in project["dependencies"]))
