"""`report.html`: one file, with its figures and its Korean font inside."""

import base64
import functools
import io
import re

import jinja2
import pandas as pd
from markupsafe import Markup, escape

from retrofit_ops.assessment.verdict import REFINEMENT, in_words
from retrofit_ops.report import columns, digests, wording
from retrofit_ops.report.figures import style
from retrofit_ops.report.figures.style import Picture
from retrofit_ops.report.findings import Findings
from retrofit_ops.report.language import speaking, tr

_HANGUL = re.compile("[\u1100-\u11ff\u3130-\u318f\uac00-\ud7af]")
_FONT_PLACE = "/* font */"


@functools.cache
def environment() -> jinja2.Environment:
    made = jinja2.Environment(
        loader=jinja2.PackageLoader("retrofit_ops.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    # Jinja would call a plain filter on a constant once, in whichever language came first.
    made.filters |= {"tr": jinja2.pass_context(lambda _, text: tr(text)), "words": lambda text: tr(in_words(text))}
    made.filters |= {"number": wording.number, "base64": lambda data: base64.b64encode(data).decode()}
    made.globals |= {"shown_study": columns.shown_study, "shown_designs": columns.shown_designs}
    made.filters |= {"code": _with_code, "width": _width}
    made.globals |= {"wording": wording, "digests": digests, "shown": columns.shown, "analyses": REFINEMENT}
    made.globals |= {"where": style.where, "most_refined": style.most_refined, "frame": pd.DataFrame}
    return made


def _width(png: bytes) -> int:
    """In CSS pixels, of which there are 96 to the inch."""
    return int.from_bytes(png[16:20]) * 96 // style.DPI


def _with_code(text: str) -> Markup:
    """Keys stand between backticks."""
    return Markup(re.sub(r"`([\w: .]+)`", r"<code>\1</code>", str(escape(text))))


def render(findings: Findings, figures: list[tuple[Picture, bytes]], language: str) -> str:
    with speaking(language):
        return page("report.html", summary=findings.summary, findings=findings, figures=figures, language=language)


def page(template: str, **context: object) -> str:
    text = environment().get_template(template).render(**context)
    return text.replace(_FONT_PLACE, _font_face(set(_HANGUL.findall(text))), 1)


def render_summary(findings: Findings) -> str:
    """For a notebook."""
    return environment().get_template("notebook.html").render(summary=findings.summary, findings=findings)


def _font_face(letters: set[str]) -> str:
    if not letters:
        return ""
    from fontTools import subset
    from fontTools.ttLib import TTFont

    font = TTFont(style.korean_font_file(), recalcTimestamp=False)
    cutter = subset.Subsetter(
        subset.Options(
            hinting=False,
            layout_features=[],
            drop_tables=["TSI0", "TSI1", "TSI2", "TSI3", "TSI5", "DSIG", "GSUB", "GPOS"],
        )
    )
    cutter.populate(text="".join(letters))
    cutter.subset(font)
    font.flavor = "woff"
    font.save(packed := io.BytesIO())
    data = base64.b64encode(packed.getvalue()).decode()
    return f"@font-face {{ font-family: Hangul; src: url(data:font/woff;base64,{data}); }}"
