"""A fresh clone, a wheel and a git URL, each in a clean environment."""

import os
import subprocess
import sys
import zipfile

import pytest
from support import STUDIES, snapshot

BIN = "Scripts" if os.name == "nt" else "bin"
ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def run(*command, cwd, **variables):
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("MAKE", "PYTHONPATH"))}
    done = subprocess.run(
        command, cwd=cwd, env=environment | variables, capture_output=True, errors="replace"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_make_works_in_a_fresh_clone_and_again_changes_nothing(clone):
    outputs = ("data-derived", "figures", "notebooks", "docs")
    assert "author_slip" in run("make", cwd=clone)
    first = snapshot(clone, *outputs)
    run("make", cwd=clone)
    assert snapshot(clone, *outputs) == first
    assert "??" not in run("git", "status", "--porcelain", cwd=clone)


def wheel(clone, folder):
    (clone / "notebooks" / "runs").mkdir(exist_ok=True)
    (clone / "notebooks" / "runs" / "private.csv").write_text("ignored by git")
    run(sys.executable, "-m", "build", "--outdir", folder, cwd=clone)
    (path,) = folder.glob("*.whl")
    names = zipfile.ZipFile(path).namelist()
    assert "cr_mortality/bundled/data-raw/datapackage.json" in names
    assert [name for name in names if "private" in name or "__pycache__" in name] == []
    packages = {name.split("/")[0] for name in names if "dist-info" not in name}
    assert packages == {"analysis", "cr_mortality"}
    return path


def git_url(clone, folder):
    return f"git+{clone.as_uri()}"


@pytest.mark.parametrize(
    ("source", "locale"), [(wheel, ASCII), (git_url, {})], ids=["wheel", "git"]
)
def test_an_install_works_away_from_the_checkout(clone, tmp_path, source, locale):
    home = tmp_path / "José Pérez"
    home.mkdir()
    run(sys.executable, "-m", "venv", tmp_path / "env", cwd=home)
    tools = tmp_path / "env" / BIN
    pins = ["--constraint", clone / "requirements.txt"]
    run(tools / "pip", "install", "--quiet", *pins, source(clone, tmp_path / "dist"), cwd=home)

    def tablas(*arguments, cwd=home):
        return run(tools / "tablas", *arguments, cwd=cwd, **locale)

    tablas("run", "--out", "año 1", "--lang", "es")
    assert "author_slip" in tablas("check", "año 1")
    assert sorted(path.name for path in (home / "año 1" / "exports").iterdir()) == STUDIES

    tablas("init", "mi copia")
    copy = home / "mi copia"
    tablas("run", cwd=copy)
    tablas("run", "century", "primer", cwd=copy)
    tablas("check", cwd=copy)
    assert (copy / "figures" / "century" / "life-expectancy.png").is_file()

    (home / "Limón.csv").write_bytes((copy / "data-raw/examples/census-deaths.csv").read_bytes())
    assert tablas("lifetable", "Limón.csv").startswith("sex,age,n,mx")
    tablas("run", "official", "-p", "data", "Limón.csv", "--out", "año 2")
    (home / "plan.csv").write_text("study,name,data\nofficial,Limón,Limón.csv\n", "utf-8")
    tablas("batch", "plan.csv", "--out", "año 3")
    assert "Limón,ok" in (home / "año 3" / "summary.csv").read_text("utf-8")
