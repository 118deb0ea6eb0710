import re

from playwright.sync_api import expect

from tests.pages.visiting import SMALL_RACE, button

SENTENCE = "<b>Copy</b> some & draw the rest"
REFUSE_STORAGE = """for (const name of ["localStorage", "sessionStorage"]) {
    if (location.href === "about:blank") break; // which has no storage
    const real = window[name];
    const guard = (method) => (key, ...more) => {
        if (key.startsWith("eag")) throw new DOMException("Refused", "SecurityError");
        return real[method](key, ...more);
    };
    const methods = ["getItem", "setItem", "removeItem"].map((method) => [method, guard(method)]);
    Object.defineProperty(window, name, { value: Object.fromEntries(methods) });
}"""


def predict_and_write(page, app_url):
    page.goto(f"{app_url}/lessons?lesson=mutation")
    page.get_by_text("Crossover", exact=True).click()
    button(page, "Run the experiment").click()
    page.get_by_label("In your own words").fill(SENTENCE)


def open_sheet(page):
    button(page, "My notes").click()
    return page.frame_locator(".notes-dialog iframe")


def test_notes_outlast_the_tab_make_a_sheet_and_can_be_forgotten(page, new_page, app_url, download):
    page.goto(f"{app_url}/invent?{SMALL_RACE}")
    page.get_by_label("Formula", exact=True).fill("p/2")
    page.get_by_text("Keep in race").click()
    page.get_by_label("A name for this formula").fill("Half")
    button(page, "Keep it in the race").click()
    expect(button(page, "Remove Half")).to_be_attached()
    predict_and_write(page, app_url)

    page.goto(f"{app_url}/lessons")
    expect(page).to_have_url(re.compile("lesson=mutation&answer=1"))
    expect(page.get_by_label("In your own words")).to_have_value(SENTENCE)
    sheet = open_sheet(page)
    expect(sheet.locator("blockquote")).to_have_text(SENTENCE)
    expect(sheet.get_by_role("row", name="Half p/2")).to_be_attached()
    page.get_by_label("Your name").fill("<i>Me")
    reader = new_page()
    reader.goto(download("Save as a file").as_uri())
    expect(reader.locator("body")).to_contain_text(
        re.compile("<i>Me.*3. Guided mutation.*I predicted: Crossover.*said: Guided mutation")
    )
    assert reader.locator("img").evaluate("picture => picture.naturalWidth") > 0
    link = reader.locator("a").get_attribute("href")
    assert link == f"{app_url}/lessons?lesson=mutation&answer=1&seed=1"

    page.once("dialog", lambda dialog: dialog.accept())
    button(page, "Forget everything").click()
    expect(page.get_by_role("heading", name="Why cliques matter")).to_be_visible()
    expect(open_sheet(page).get_by_text("will appear here")).to_be_visible()
    assert page.evaluate("localStorage.getItem('eag-notes')") is None


def test_notes_work_where_storage_is_refused(page, app_url):
    page.add_init_script(REFUSE_STORAGE)
    predict_and_write(page, app_url)
    expect(page.get_by_text("does not let us keep your notes")).to_be_visible()
    button(page, "Next lesson").click()
    expect(page.get_by_role("heading", name="The model")).to_be_visible()
    expect(open_sheet(page).locator("blockquote")).to_have_text(SENTENCE)
