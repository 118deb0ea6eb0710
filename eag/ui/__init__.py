"""Private. The Streamlit app's parts."""

__all__: list[str] = []
