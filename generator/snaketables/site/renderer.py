"""The Jinja environment, and what every page has: its way to the top of the site, the menu, a title."""

import re
import tomllib
from collections.abc import Callable, Iterable
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

import jinja2

from snaketables.errors import InputError
from snaketables.files import read_text
from snaketables.formats.documents import markdown_escape, symbol
from snaketables.own.blame import their_code
from snaketables.settings import SITE_SRC
from snaketables.site import prose, typesetting
from snaketables.site.maths import mathml
from snaketables.terms import Polynomial
from snaketables.verify.report import Report

Content = str | bytes | Iterable[str]
Files = dict[str, Callable[[], Content]]  # by address; nothing is made until it is asked for
Crumbs = list[tuple[str, str]]  # (title, address) of each page above this one


class Page(NamedTuple):
    """A file of pages/. Its optional front matter is TOML between two lines of +++."""

    name: str
    file: Path
    title: str
    body: str
    menu: str
    order: int
    parent: str


class Renderer:
    def __init__(self, report: Report) -> None:
        self.report, self.settings = report, report.settings
        own = jinja2.FileSystemLoader([source / "templates" for source in self.settings.sources], "utf-8-sig")
        default = jinja2.PrefixLoader({"default": jinja2.FileSystemLoader(SITE_SRC / "templates")})
        self.environment = jinja2.Environment(
            loader=jinja2.ChoiceLoader([own, default]),
            autoescape=lambda name: not str(name).endswith(".md"),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        self.environment.filters.update(
            prose=prose.prose_html,
            prose_markdown=prose.prose_markdown,
            text_markdown=prose.text_markdown,
            paragraphs=prose.paragraphs,
            markdown_escape=markdown_escape,
            math=mathml,
            number=typesetting.number,
            cells=typesetting.cells,
            polynomial=typesetting.polynomial,
            show=typesetting.show,
        )
        self.version = version("snaketables")
        self.environment.globals.update(
            site=self.settings, report=report, version=self.version, symbol=symbol, Polynomial=Polynomial
        )

    @cached_property
    def pages(self) -> dict[str, Page]:
        """pages/paper/ holds those that make sense only beside the built-in tables."""
        folders = ["pages/paper", "pages"] if self.settings.built_in_tables else ["pages"]
        found = {
            file.stem: file
            for source in reversed(self.settings.sources)
            for folder in folders
            for file in sorted((source / folder).glob("[!.]*.md"))
        }
        pages = sorted(map(_read_page, found.values()), key=lambda page: (page.order, page.name))
        return {page.name: page for page in pages}

    def crumbs(self, *names: str) -> Crumbs:
        return [
            (self.pages[name].menu or self.pages[name].title, f"{name}.html") for name in names if name in self.pages
        ]

    def render(self, template: str, address: str, **context: Any) -> str:
        # A host shows the 404 page at any depth, so it alone links through the base address.
        root = self.settings.base_url if address == "404.html" else "../" * address.count("/")
        menu = [(page.menu, f"{page.name}.html") for page in self.pages.values() if page.menu]
        with their_code(f"template {template}", f"making {address}"):
            try:
                return self.environment.get_template(template).render(root=root, address=address, menu=menu, **context)
            except jinja2.TemplateNotFound as error:
                raise InputError(f"there is no template {error.name}") from None


def _read_page(file: Path) -> Page:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]*", file.stem):
        raise InputError(f"{file}: a page's name may hold letters, digits, dots, - and _ only")
    text, keys = read_text(file), {}
    if front := re.match(r"(?s)\+\+\+\n(.*?)\+\+\+\n", text):
        try:
            text, keys = text[front.end() :], tomllib.loads(front[1])
        except tomllib.TOMLDecodeError as error:
            raise InputError(f"{file}: the front matter is not valid TOML: {error}") from None
    heading = re.match(r"\s*# +(.+)", text)
    title = heading[1].strip() if heading else file.stem
    defaults: dict[str, Any] = {"menu": "" if "parent" in keys else title, "order": 100, "parent": ""}
    for key, value in keys.items():
        if type(value) is not type(defaults.get(key)):
            raise InputError(
                f"{file}: the front matter takes menu and parent (text) and order (a number), not {key!r} so"
            )
    return Page(file.stem, file, title, text[heading.end() :] if heading else text, **(defaults | keys))
