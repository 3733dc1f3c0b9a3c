from playwright.sync_api import expect

from tests.e2e.steps import address, box, choose, enter, native, shown
from tests.hosting import follow, settle

# Notes each result that is on show beside a box that it does not belong to.
_WATCH = """window.seen = [];
(function look() {
  const html = document.documentElement, result = document.querySelector("[data-result=nu_dittus_boelter]");
  if (result && !html.hasAttribute("data-pending")) {
    const [re, pr] = ["re", "pr"].map((name) => Number(document.querySelector(`.param-${name} input`).value));
    seen.push([html.dataset.state, re, result.dataset.value / (0.023 * re ** 0.8 * pr ** 0.4)]);
  }
  requestAnimationFrame(look);
})();"""


def agreeing(page):
    seen = page.evaluate("seen")
    assert [each for each in seen if abs(each[2] - 1) > 1e-9] == []
    return seen


def test_an_address_restores_the_case_for_anyone(page, fresh):
    page.click("[data-view=tube]")
    choose(page, "fluid", "air")
    choose(page, "wall", "flux")
    for name, text in {"heat_flux": "1,5 kW/m²", "flow": "100 kg/h", "t_in": "0"}.items():
        enter(page, name, text)
    page.wait_for_url("**t_in=0&**")
    other = fresh()
    other.goto(page.url)
    settle(other)
    assert (other.url, shown(other), box(other, "t_in")) == (page.url, shown(page), "0")


def test_start_up_shows_only_the_link_s_numbers_and_loads_neither_pandas_nor_scipy(host, fresh):
    page = fresh(service_workers="block")
    page.add_init_script(_WATCH)
    page.goto(f"{host.site}index.html?view=pipe&re=2E+5&pr=7&colour=<b>red</b>")
    expect(page.locator("#status progress")).to_be_visible()
    expect(page.locator("#records math").first).to_be_attached()
    settle(page)
    assert {(state, re) for state, re, _ in agreeing(page)} == {("loading", 2e5), ("live", 2e5)}
    expect(page.locator("#notices")).to_contain_text("“colour” is not an input")
    loaded = page.workers[0].evaluate("pyodide.runPython(`import sys; ' '.join(sys.modules)`)").split()
    assert {"panel", "bokeh", "numpy", "pandas", "scipy"} & set(loaded) == {"panel", "bokeh", "numpy"}
    assert not any("scipy" in path for path, _ in host.requests)


def test_an_edit_during_start_up_joins_the_link(host, fresh):
    page = fresh()
    page.goto(f"{host.site}?view=tube&t_out=50")
    page.fill(".param-flow input", "3")
    settle(page)
    assert shown(page) == native("tube", t_out=50, flow=3)


def test_a_fast_drag_stays_in_step_and_makes_one_entry_of_history(host, fresh):
    page = fresh()
    page.add_init_script(_WATCH)
    page.goto(host.site)
    settle(page)
    page.evaluate("document.querySelector('#details').open = true")  # or its tables would wait for the drag's end
    entries, track = page.evaluate("history.length"), page.locator("[data-input=re] [type=range]").bounding_box()
    page.mouse.move(track["x"] + 5, track["y"] + 12)
    page.mouse.down()
    page.mouse.move(track["x"] + track["width"], track["y"] + 12, steps=120)
    page.mouse.up()
    settle(page)
    assert len({re for _, re, _ in agreeing(page)}) > 5
    assert (box(page, "re"), address(page)["re"], shown(page)) == ("1e7", "1e7", native("pipe", re=1e7))
    assert page.evaluate("history.length") == entries + 1


def test_back_and_forward_keep_address_inputs_and_results_together(page):
    enter(page, "re", "1e5")
    enter(page, "pr", "7")
    page.click("[data-view=metal]")
    settle(page)
    for move, re, pr in [
        (page.go_back, "1e5", "7"),
        (page.go_back, "1e5", "0.71"),
        (page.go_back, "5e4", "0.71"),
        (page.go_forward, "1e5", "0.71"),
    ]:
        move()
        settle(page)
        assert (address(page)["re"], address(page)["pr"]) == (box(page, "re"), box(page, "pr")) == (re, pr)
        assert shown(page) == native("pipe", re=re, pr=pr)


def test_a_link_of_a_megabyte_gets_a_notice_and_the_rest_loads(page):
    follow(page, f"?view=pipe&re={'9' * 1_000_000}&pr=7")
    expect(page.locator("#notices")).to_contain_text("re must be a number")
    assert (box(page, "re"), shown(page)) == ("5e4", native("pipe", pr=7))


def test_a_link_whose_case_is_impossible_shows_no_numbers(page):
    follow(page, "?view=pipe&fluid=sodium&temperature=20")
    expect(page.locator("#why-temperature")).to_contain_text("Sodium freezes")
    assert (box(page, "temperature"), shown(page), page.locator(".plot:visible").count()) == ("20", {}, 0)
    enter(page, "temperature", "400")
    assert shown(page) == native("pipe", fluid="Na", temperature=400)
