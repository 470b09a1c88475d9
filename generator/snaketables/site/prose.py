"""Our prose: Markdown with LaTeX between dollars, [text](@anchor) for definitions, and `::: block` lines."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import markdown
from markdown.inlinepatterns import InlineProcessor
from markupsafe import Markup

from snaketables.formats.documents import markdown_escape
from snaketables.site.maths import expand_macros, mathml

_MATHS = r"(?<!\\)(\$\$?)(?=\S)([^$]+?)(?<=\S)\1(?!\d)"
_BLOCK = re.compile(r"^::: +([\w-]+)[ ]*(.*(?:\n.+)*)", re.MULTILINE)
_LOCAL = r"(?![a-z]+:|#|/)"


class _Maths(InlineProcessor):
    def handleMatch(self, found: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
        html = mathml(found[2], display=found[1] == "$$")
        if hyphenated := re.match(r"-[a-zA-Z]+", data[found.end() :]):  # or "q-derivative" may break before its hyphen
            whole = f'<span class="nowrap">{html}{hyphenated[0]}</span>'
            return self.md.htmlStash.store(whole), found.start(), found.end() + hyphenated.end()
        # Without the span, Markdown takes a lone formula for a block, and leaves out its paragraph.
        return self.md.htmlStash.store(f"<span>{html}</span>"), found.start(), found.end()


def _converter(*extensions: str) -> markdown.Markdown:
    converter = markdown.Markdown(extensions=["smarty", *extensions], output_format="html")
    converter.inlinePatterns.register(_Maths(_MATHS, converter), "maths", 185)  # after code, before escapes
    return converter


_shared_converter = cache(_converter)


def _definitions(text: str) -> str:
    return text.replace("](@", "](definitions.html#")


@cache
def prose_html(text: str, root: str = "", inline: bool = False) -> Markup:
    """Links are written from the top of the site; `root` leads there from the page."""
    html = _shared_converter().reset().convert(_definitions(text))
    html = re.sub(f'href="{_LOCAL}', lambda link: link[0] + root, html)
    return Markup(html.removeprefix("<p>").removesuffix("</p>") if inline else html)


def page_html(text: str, block: Callable[[str, str], Any]) -> Markup:
    """A paragraph `::: name argument` is replaced by block(name, argument)."""
    converter = _converter("attr_list", "def_list", "tables", "fenced_code", "toc")
    blocks: list[str] = []

    def stash(found: re.Match[str]) -> str:
        blocks.append(str(block(found[1], found[2])))
        return f"<!--block {len(blocks) - 1}-->"

    html = converter.convert(_definitions(_BLOCK.sub(stash, text)))
    html = html.replace("<table>", '<div class="scroll text" tabindex="0"><table>')
    html = html.replace("</table>", "</table></div>")
    return Markup(re.sub(r"<!--block (\d+)-->", lambda found: blocks[int(found[1])], html))


def prose_markdown(text: str, root: str) -> str:
    """The same prose as GitHub reads it, with links between tables going to their Markdown twins."""

    def maths(found: re.Match[str]) -> str:
        tex = expand_macros(" ".join(found[2].split()))
        return f"\n\n```math\n{tex}\n```\n\n" if found[1] == "$$" else f"$`{tex}`$"

    text = re.sub(_MATHS, maths, " ".join(_definitions(text).split()))
    text = re.sub(r"\]\(tables/([\w-]+)\.html\)", r"](tables/\1.md)", text)
    text = re.sub(rf"(?<=\]\(){_LOCAL}(?=[\w/-]+\.(?:html|md))", root, text)
    return re.sub(r"\s*\n\n\s*", "\n\n", text).strip()


def text_markdown(text: str) -> str:
    """Someone's plain text, paragraph by paragraph."""
    return "\n\n".join(map(markdown_escape, paragraphs(text)))


def paragraphs(text: str) -> list[str]:
    return [part for part in re.split(r"\n\s*\n", text) if part.strip()]
