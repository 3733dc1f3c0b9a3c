"""An exercise, from the lecturer's Share to the student's answer."""

from playwright.sync_api import expect

from tests.e2e.steps import address, click, shown
from tests.e2e.test_access import violations
from tests.hosting import follow, settle
from turbheat.cases import solve

CASE = {"t_in": 25, "t_out": 75, "t_wall": 100}
LINK = "?view=tube&t_in=25&t_out=75&t_wall=100"


def answer(page, name, text):
    page.fill(f"[data-answer={name}]", text)
    page.press(f"[data-answer={name}]", "Enter")
    settle(page)
    return page.locator(f".question:has([data-answer={name}]) .verdict")


def test_from_share_to_a_solved_exercise(page):
    case = solve("tube", **CASE)
    follow(page, LINK)
    page.click("#share")
    page.click("[data-section=exercise] summary")
    expect(page.locator("[name=exercise] [value=t_out]")).to_have_count(0)  # which is given
    for name in ("length", "heat_rate"):
        page.check(f"[name=exercise] [value={name}]")
    page.wait_for_function("document.querySelector('#share-link').value.includes('exercise=length,heat_rate')")
    link = page.input_value("#share-link")
    page.keyboard.press("Escape")
    follow(page, link[link.index("?") :])

    assert shown(page) == {}
    expect(page.locator("#plots figure:visible, [data-drawing], #working li, .field:visible")).to_have_count(0)
    for name in ("length", "heat_rate"):
        assert case.results[name].rounded("si")[0] not in page.inner_text("body")
    expect(page.locator("#givens")).to_contain_text("75 °C")
    assert violations(page) == []

    expect(answer(page, "heat_rate", "418")).to_contain_text("right in kW")
    expect(answer(page, "heat_rate", "418 kW")).to_contain_text("Right")
    assert shown(page).keys() == {"heat_rate"}
    expect(answer(page, "length", f"{case.value('length') / 0.3048:.0f} ft")).to_contain_text("spread of the laws")
    expect(page.locator(".headline [data-result=length]")).to_be_visible()
    expect(page.locator("[data-drawing]")).to_be_visible()
    click(page, "[data-action=leave]")
    assert "exercise" not in address(page)
    expect(page.locator(".param-flow input")).to_be_visible()


def test_a_hint_the_steps_the_answer_and_another_one(page):
    follow(page, f"{LINK}&exercise=length")
    click(page, "[data-action=help]")
    expect(page.locator("#hint")).to_contain_text("Reynolds number")
    for count in (1, 2):
        click(page, "[data-action=help]")
        expect(page.locator("#steps-so-far > li")).to_have_count(count)
    click(page, "[data-action=reveal]")
    first, givens = shown(page)["length"], page.inner_text("#givens")
    click(page, "[data-action=another]")
    assert (shown(page), page.inner_text("#hint")) == ({}, "")
    assert page.inner_text("#givens") != givens
    expect(page.locator("[data-answer=length]")).to_be_focused()
    click(page, "[data-action=reveal]")
    assert shown(page)["length"] != first


def test_the_course_page_s_exercise_is_answered_in_its_frame(host, fresh):
    page = fresh()
    page.goto(f"{host.site}course.html")
    element = page.query_selector("iframe[src*=exercise]")
    element.scroll_into_view_if_needed()
    frame = element.content_frame()
    frame.fill("[data-answer=heat_rate]", "293 kW")  # 2 kg/s × 4180 J/(kg·K) × 35 K
    frame.click("[data-action=check]")
    expect(frame.locator("[data-verdict=right]")).to_have_count(1, timeout=90_000)
    assert shown(frame).keys() == {"heat_rate"}
