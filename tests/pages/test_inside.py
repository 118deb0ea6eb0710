import re

from playwright.sync_api import expect

import eag


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_inside_follows_one_cursor_to_any_generation(page, app_url):
    page.goto(f"{app_url}/inside?graph=C250.9&seed=3")
    view, sentence = page.locator(".inside"), page.locator(".sentence")
    expect(view).to_have_attribute("data-frame", re.compile(r"[2-9]"))
    button(page, "Pause").click()

    run = eag.Run(eag.load("C250.9"), seed=3)
    while run.generation < 2_345:
        run.next_population()
    page.get_by_label("Generation").fill("2345")
    page.get_by_label("Generation").press("Enter")
    expect(sentence).to_contain_text(f"{run.repairs:,} repairs")
    button(page, "Forward").click()
    expect(sentence).to_contain_text(f"{run.next_population().repairs:,} repairs")

    button(page, "Next restart").click()
    expect(sentence).to_contain_text(re.compile("Step [56]"))
    page.get_by_label("Position").fill("0")
    expect(sentence).to_contain_text("Step 1")
    button(page, "Next improvement").click()
    expect(sentence).to_contain_text("A new record")
    page.keyboard.press("ArrowLeft")
    expect(sentence).not_to_contain_text("A new record")

    page.get_by_label("Find a vertex").fill("7")
    expect(page.locator(".selection")).to_contain_text(f"has {run.graph.degrees[6]} neighbours")
    page.get_by_label("Picture", exact=True).select_option("Matrix")
    expect(page.get_by_role("img", name="The adjacency matrix")).to_be_visible()

    page.get_by_label("Position").fill("1000")
    page.reload()
    expect(view).to_have_attribute("data-frame", "1000")
    page.get_by_role("radio", name="HGA").click()
    expect(page.get_by_text("Frequency over time")).to_be_visible()
