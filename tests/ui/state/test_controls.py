from streamlit.testing.v1 import AppTest


def forging():
    import streamlit as st

    from eag.ui.state import settings

    settings.BUDGET.widget(st.number_input, step=1)  # as if the browser's limits were gone
    st.text(settings.BUDGET.get())


def controls():
    import streamlit as st

    from eag.ui.layout import sidebar
    from eag.ui.state import settings

    settings.GRAPH.set("hub-trap")
    settings.BETA.set(0.35)
    sidebar.draw("", st.sidebar, st.sidebar)
    settings.RACERS.pills()


def test_a_browser_that_mounts_a_control_afresh_gets_the_visitors_value():
    visitor = AppTest.from_function(controls, default_timeout=120).run().run()
    graph, beta = visitor.selectbox[0].proto, visitor.slider[1].proto
    assert (graph.options[graph.default], [*beta.default]) == ("hub-trap (sample)", [0.35])
    assert [*visitor.get("button_group")[0].proto.default] == [0, 1, 2]


def test_limits_hold_whatever_a_browser_sends():
    visitor = AppTest.from_function(forging, default_timeout=120).run()
    assert visitor.number_input[0].set_value(500).run().text[0].value == "500"
    assert visitor.number_input[0].set_value(10**9).run().text[0].value == "20000"
