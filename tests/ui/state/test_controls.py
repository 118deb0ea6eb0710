from streamlit.testing.v1 import AppTest


def forging():
    import streamlit as st

    from eag.ui.state import controls, settings

    controls.hear_widgets()
    settings.BUDGET.widget(st.number_input, step=1)  # as if the browser's limits were gone
    st.text(settings.BUDGET.get())


def controls():
    from eag.ui.state import settings

    settings.READING.set("reconstructed")
    settings.RUNS.set(7)
    settings.READING.select()
    settings.RUNS.slider()
    settings.RACERS.pills()


def test_a_browser_that_mounts_a_control_afresh_gets_the_visitors_value():
    visitor = AppTest.from_function(controls, default_timeout=120).run().run()
    reading, runs = visitor.selectbox[0].proto, visitor.slider[0].proto
    assert (reading.options[reading.default], [*runs.default]) == ("reconstructed", [7])
    assert [*visitor.get("button_group")[0].proto.default] == [0, 1, 2]


def test_limits_hold_whatever_a_browser_sends():
    visitor = AppTest.from_function(forging, default_timeout=120).run()
    assert visitor.number_input[0].set_value(500).run().text[0].value == "500"
    assert visitor.number_input[0].set_value(10**9).run().text[0].value == "20000"
