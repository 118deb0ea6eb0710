"""The launcher: `streamlit run app.py`."""

import sys

import streamlit as st

from eag.errors import InputError
from eag.ui import listening, server
from eag.ui.jobs import memory
from eag.ui.web import addresses

try:
    memory.configured_megabytes()  # later, a bad value would be met in a server's thread
    addresses.public_url()
except InputError as error:
    sys.exit(str(error))
listening.give_way_to_host()
app = st.App(server.SHELL, **server.APP_PARTS)
