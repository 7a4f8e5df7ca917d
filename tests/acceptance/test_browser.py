"""JupyterLab and the site, in a browser with no network."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import unquote, urlparse

import pandas as pd
import pytest
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from support import ROOT, STUDIES, tablas, wait_until

from cr_mortality.cli.course import CLASSES
from scripts import site


def find(browser, selector):
    return browser.find_elements(By.CSS_SELECTOR, selector)


def centre(browser, element):
    browser.execute_script(
        "arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", element
    )


def click(browser, selector, text):
    wait_until(lambda: [e for e in find(browser, selector) if e.text == text])[0].click()


def wait_for_idle(browser):
    wait_until(lambda: "| Idle" in find(browser, "body")[0].text)


def run_all(browser):
    wait_for_idle(browser)
    click(browser, ".lm-MenuBar-itemLabel", "Run")
    click(browser, ".lm-Menu-itemLabel", "Run All Cells")


@contextmanager
def serve(folder, tmp_path, browser, **variables):
    """Serve `folder` in JupyterLab, and give a function that opens one of its notebooks."""
    folders = ("JUPYTER_RUNTIME_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR")
    command = [
        *(sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"),
        *("--LabApp.news_url=None", "--LabApp.extension_manager=readonly"),
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    environment = os.environ | {name: str(tmp_path / name) for name in folders} | variables

    def address():
        for path in (tmp_path / folders[0]).glob("jpserver-*.json"):
            with suppress(ValueError):
                return json.loads(path.read_text("utf-8"))

    def open_notebook(path):
        server = wait_until(address)
        browser.get(f"{server['url']}lab/tree/{path}?token={server['token']}")
        wait_for_idle(browser)
        wait_until(lambda: not find(browser, "#jupyterlab-splash"))

    with subprocess.Popen(command, cwd=folder, env=environment) as process:
        try:
            yield open_notebook
        finally:
            process.terminate()


@pytest.fixture
def lab(copy, tmp_path, browser):
    """Serve a working copy, and return a function that opens a notebook and clicks Run All."""
    with serve(copy, tmp_path, browser) as open_notebook:

        def open_and_run(notebook):
            open_notebook(f"notebooks/{notebook}")
            run_all(browser)

        yield open_and_run


def test_a_student_answers_an_exercise_in_the_spanish_pack(tmp_path, browser, screenshot):
    pack, packages = tmp_path / "demografía I", tmp_path / "packages"
    assert tablas("handouts", "--lang", "es", "--out", pack).returncode == 0
    (wheel,) = pack.glob("install/*.whl")
    zipfile.ZipFile(wheel).extractall(packages)  # the kernel imports this, not the checkout
    settings = tmp_path / "JUPYTER_CONFIG_DIR/lab/user-settings/@jupyterlab/notebook-extension"
    settings.mkdir(parents=True)  # keep cells that are off the screen in the page, to find them
    (settings / "tracker.jupyterlab-settings").write_text('{"windowingMode": "none"}')

    def select(cell):
        centre(browser, cell)
        cell.find_element(By.CSS_SELECTOR, ".cm-content").click()

    def execute(keys):
        keys.key_down(Keys.CONTROL).send_keys(Keys.ENTER).key_up(Keys.CONTROL).perform()

    def enter(cell, code):
        select(cell)
        keys = ActionChains(browser).key_down(Keys.CONTROL).send_keys("a").key_up(Keys.CONTROL)
        execute(keys.send_keys(code))

    with serve(pack, tmp_path, browser, PYTHONPATH=str(packages)) as open_notebook:
        open_notebook("00-empiece-aqui.ipynb")
        screenshot("pack-start")
        click(browser, ".jp-RenderedMarkdown a", "La tabla de vida, columna por columna")
        wait_until(lambda: "primer" in browser.title and find(browser, ".jp-CodeCell"))
        run_all(browser)
        wait_until((pack / "runs/latest/records/primer.json").is_file)
        wait_for_idle(browser)
        assert not find(browser, "[data-mime-type='application/vnd.jupyter.stderr']")

        cells = find(browser, ".jp-CodeCell")
        first = next(
            i for i, c in enumerate(cells) if "Aún no hay" in c.get_property("textContent")
        )
        work, answer = cells[first - 1 : first + 1]
        enter(work, "n = 5; from cr_mortality import paths; paths.PACKAGE.parent.name")
        wait_until(lambda: "'packages'" in work.text)
        centre(browser, answer)
        call = next(line for line in answer.text.splitlines() if line.startswith("check("))
        for number, reply in (("0.125", "alto"), ("0.1176", "Correcto.")):
            enter(answer, f"answer = {number}; {call}")
            wait_until(lambda reply=reply: reply in answer.text)
        screenshot("pack-answer")

        # The student's n = 5 does not reach the lesson's cells, run again after it.
        shutil.rmtree(pack / "runs")
        for code in ('["Lx"] = n *', '["Tx"] = ', "run.finish()"):
            select(next(cell for cell in cells if code in cell.get_property("textContent")))
            execute(ActionChains(browser))
        wait_until((pack / "runs/latest/records/primer.json").is_file)
        saved = pd.read_csv(pack / "runs/latest/data-derived/primer/life-table.csv")
        assert saved["ex"][0] == pytest.approx(66.48, abs=0.005)
        assert not any("Aviso" in cell.get_property("textContent") for cell in cells)


def test_run_all_succeeds_in_jupyterlab(lab, copy, browser, screenshot):
    lab("official-1963.ipynb")
    wait_until((copy / "runs" / "latest" / "records" / "official-1963.json").is_file)
    wait_until(lambda: "| Idle" in find(browser, "body")[0].text)
    screenshot("lab")
    assert (copy / "runs/latest/data-derived/official-1963/reproduction.csv").is_file()
    assert not find(browser, "[data-mime-type='application/vnd.jupyter.stderr']")


def test_a_slider_redraws_its_figure(lab, browser, screenshot):
    lab("extras/explorer.ipynb")
    wait_until(lambda: find(browser, ".noUi-handle"))
    wait_until(lambda: "| Idle" in find(browser, "body")[0].text)
    handle = wait_until(lambda: [e for e in find(browser, ".noUi-handle") if e.is_displayed()])[0]
    cell = handle.find_element(By.XPATH, "ancestor::div[contains(@class, 'jp-OutputArea-child')]")
    centre(browser, cell)
    image = cell.find_element(By.CSS_SELECTOR, "img")
    before = (image.get_attribute("src"), cell.text)
    screenshot("explorer-before")
    ActionChains(browser).click(handle).send_keys(Keys.ARROW_RIGHT * 3).perform()
    wait_until(lambda: image.get_attribute("src") != before[0] and cell.text != before[1])
    assert image.get_property("naturalWidth") > 300
    screenshot("explorer-after")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("web") / "site"
    assert site.build(ROOT, folder) == 0
    return folder


@pytest.mark.parametrize("study", STUDIES)
def test_the_site_shows_a_study_offline(built, browser, screenshot, study):
    browser.get((built / "notebooks" / f"{study}.html").as_uri())
    equation = wait_until(lambda: find(browser, "div.math mjx-container"))[0]
    assert not find(browser, "mjx-merror")
    centre(browser, equation)
    screenshot(f"site-{study}-equation")
    assert len(find(browser, ".cell_output table")) >= 5
    figures = find(browser, ".cell_output img")
    assert figures
    assert all(figure.get_property("naturalWidth") > 300 for figure in figures)
    centre(browser, figures[0])
    screenshot(f"site-{study}-figure")

    solution = find(browser, "details.solution")[0]
    centre(browser, solution)
    assert solution.text == "Solution"
    solution.find_element(By.TAG_NAME, "summary").click()
    assert "Answer:" in solution.text
    screenshot(f"site-{study}-solution")

    links = [urlparse(link.get_attribute("href")).path for link in find(browser, "a.download")]
    assert {Path(link).suffix for link in links} == {".svg", ".png", ".csv", ".ipynb"}
    assert all(Path(unquote(link)).is_file() for link in links)
    assert browser.get_log("browser") == []


def test_the_api_reference_shows_a_function_with_its_example(built, browser, screenshot):
    browser.get((built / "api" / "cr_mortality.html").as_uri())
    (entry,) = find(browser, "dl:has(> dt[id='cr_mortality.life_tables'])")
    assert ">>> " in entry.text
    centre(browser, entry.find_element(By.TAG_NAME, "dt"))
    screenshot("site-api")


def test_the_home_page_shows_the_lead_figure(built, browser, screenshot):
    browser.get((built / "index.html").as_uri())
    assert find(browser, "article img")[0].get_property("naturalWidth") > 1000
    screenshot("site-home")


def test_the_site_is_in_the_order_of_the_course(built, browser):
    browser.get((built / "index.html").as_uri())
    pages = [Path(a.get_attribute("href")).stem for a in find(browser, ".sidebar-tree a")]
    assert tuple(pages[: len(CLASSES)]) == CLASSES
    captions = [e.get_property("textContent") for e in find(browser, ".sidebar-tree .caption")]
    assert captions == ["The course", "Templates", "Audits", "Manual", "API reference"]


@pytest.mark.parametrize("page", ["index", "notebooks/official-1963", "notebooks/extras/explorer"])
def test_the_switch_leads_to_the_same_page_in_spanish_and_back(built, browser, screenshot, page):
    english = (built / f"{page}.html").as_uri()
    browser.get(english)
    heading = find(browser, "h1")[0].text
    click(browser, ".language a", "Español")
    assert browser.current_url == (built / "es" / f"{page}.html").as_uri()
    assert find(browser, "html")[0].get_attribute("lang") == "es"
    assert find(browser, "h1")[0].text != heading
    screenshot(f"site-es-{Path(page).name}")
    click(browser, ".language a", "English")
    assert browser.current_url == english
    assert browser.get_log("browser") == []


@pytest.mark.parametrize("folder", ["", "es"])
def test_the_site_pictures_the_explorer_and_cuts_no_comment(built, browser, screenshot, folder):
    browser.get((built / folder / "notebooks/extras/explorer.html").as_uri())
    figures = find(browser, ".cell_output img")
    assert [figure.get_property("naturalWidth") > 300 for figure in figures] == [True] * 5
    centre(browser, figures[0])
    screenshot(f"site-{folder or 'en'}-sliders")
    browser.get((built / folder / "notebooks/official-1963.html").as_uri())
    (code,) = find(browser, ".tag_parameters pre")
    assert code.get_property("scrollWidth") <= code.get_property("clientWidth")
    centre(browser, code)
    screenshot(f"site-{folder or 'en'}-parameters")


@pytest.mark.parametrize("name", ["extras/primer", *STUDIES])
def test_the_spanish_site_sets_every_equation(built, browser, name):
    browser.get((built / "es" / "notebooks" / f"{name}.html").as_uri())
    wait_until(lambda: find(browser, "div.math mjx-container"))
    assert not find(browser, "mjx-merror")
    assert find(browser, "details.solution")[0].text == "Solución"


def test_no_link_in_the_site_is_dead(built):
    for page in built.rglob("*.html"):
        for link in re.findall(r'(?:href|src)="([^"#?:]+)["#?]', page.read_text("utf-8")):
            assert (page.parent / unquote(link)).is_file(), f"{page}: {link}"


def test_a_warning_fails_the_build(copy, tmp_path, capfd):
    shutil.copytree(ROOT / "figures", copy / "figures", dirs_exist_ok=True)
    readme = (ROOT / "README.md").read_text("utf-8")
    (copy / "README.md").write_text(f"{readme}\n[Gone](docs/gone.md)\n", "utf-8")
    assert site.build(copy, tmp_path / "site") != 0
    assert not (tmp_path / "site").exists()
    assert "docs/gone" in capfd.readouterr().err
