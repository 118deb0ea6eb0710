"""The baseline of the app's benchmarks: a minimal Streamlit app, with one slider and one chart."""

import streamlit as st

beta = st.slider("β", 0.0, 1.0, 0.9, 0.05)
st.plotly_chart({"data": [{"type": "scatter", "y": [beta**power for power in range(100)]}]})
