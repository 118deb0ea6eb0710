"""The launcher: `streamlit run app.py`."""

import streamlit as st

from eag.ui import server

app = st.App(server.SHELL, **server.APP_PARTS)
