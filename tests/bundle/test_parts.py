"""Which of turbheat's files a view's first visit downloads."""

from turbheat.bundle.parts import parts

FILES = {
    "app.py": b"import turbheat.base",
    "turbheat/__init__.py": b"if TYPE_CHECKING:\n    from turbheat import unused",
    "turbheat/base.py": b"def later():\n    from turbheat.page.files import Files",
    "turbheat/unused.py": b"",
    "turbheat/page/files.py": b"",
    "turbheat/cases/one/view.py": b"def later():\n    from turbheat.solver.march import step",
    "turbheat/cases/two/view.py": b"from . import plots",
    "turbheat/cases/two/plots.py": b"",
    "turbheat/solver/__init__.py": b"",
    "turbheat/solver/march.py": b"",
    "turbheat/solver/data/table.json": b"{}",
}


def test_a_view_gets_what_it_may_import_with_its_data_and_the_rest_has_all_else():
    found = {
        name: {path.removeprefix("turbheat/") for path in part} for name, part in parts(FILES, ["one", "two"]).items()
    }
    assert found["turbheat"] == {"app.py", "__init__.py", "base.py"}
    assert found["view-one"] == {"cases/one/view.py", "solver/__init__.py", "solver/march.py", "solver/data/table.json"}
    assert found["view-two"] == {"cases/two/view.py", "cases/two/plots.py"}
    assert found["rest"] == found["view-one"] | found["view-two"] | {"unused.py", "page/files.py"}
