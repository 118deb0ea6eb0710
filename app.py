"""The launcher: `streamlit run app.py`."""

import streamlit as st

from eag.ui import listening, server

listening.give_way_to_host()
app = st.App(server.SHELL, **server.APP_PARTS)
