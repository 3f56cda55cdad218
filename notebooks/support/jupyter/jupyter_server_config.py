"""Settings for `deno task lab`, which make JupyterLab's sanitised HTML export readable."""

PROSE = "a abbr b blockquote br code div em h1 h2 h3 h4 h5 h6 hr i li ol p pre span strong sub sup ul"
TABLES = "table thead tbody tr th td"


def clean_html(html):
    """nbconvert's own filter also escapes paragraphs, headings and table headers. Scripts and styles are still removed."""
    import bleach

    text = html.decode() if isinstance(html, bytes) else str(html)
    return bleach.clean(text, tags=f"{PROSE} {TABLES}".split(), attributes={"a": ["href", "title"], "*": ["class", "id"]})


c = get_config()  # Jupyter defines this.
c.HTMLExporter.filters = {"clean_html": clean_html}
# A figure with hover text also comes as HTML, which the filter would escape.
c.NbConvertBase.display_data_priority = [
    "image/svg+xml", "text/html", "application/pdf", "text/markdown", "text/latex", "image/png", "image/jpeg", "text/plain",
]
