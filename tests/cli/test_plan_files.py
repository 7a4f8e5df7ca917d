import pytest

from cr_mortality import InputError, Notice
from cr_mortality.cli.plan_files import entries


def test_headings_may_be_written_as_words(tmp_path):
    (tmp_path / "plan.csv").write_text("Study;Death omission\nofficial;0.1\n", encoding="utf-8")
    assert entries(tmp_path / "plan.csv")[0][1] == {"study": "official", "death_omission": "0.1"}


def test_yaml_pasted_from_a_page_and_saved_on_windows(tmp_path):
    (tmp_path / "plan.yml").write_text("study:\xa0official\nplace: Limón\n", encoding="cp1252")
    with pytest.warns(Notice, match="Windows-1252"):
        assert entries(tmp_path / "plan.yml")[0][1] == {"study": "official", "place": "Limón"}


def test_a_tab_in_yaml_is_explained(tmp_path):
    (tmp_path / "plan.yml").write_text("runs:\n\t- study: official\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"line 2: .*Indent with spaces"):
        entries(tmp_path / "plan.yml")
