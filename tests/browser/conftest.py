import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import sync_playwright


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="package")
def browser(need):
    path = need("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@pytest.fixture(scope="package")
def http(site):
    """The site under a sub-path, on loopback."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=site.parents[1])) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/sub/path/"
        server.shutdown()


@pytest.fixture(params=["http", "file"])
def base(request, http, site):
    return http if request.param == "http" else site.as_uri() + "/"


@pytest.fixture
def new_page(browser, http, site):
    """Opens pages, and fails the test on any console error, dialog, failed request or outside request."""
    problems, contexts = [], []

    def note(kind, what):
        problems.append((kind, what))

    def open_page(**options):
        contexts.append(browser.new_context(permissions=["clipboard-read", "clipboard-write"], **options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: message.type == "error" and note("console", message.text))
        page.on("pageerror", lambda error: note("script", error))
        page.on("dialog", lambda dialog: note("dialog", dialog.dismiss()))
        page.on("response", lambda response: response.status >= 400 and note("missing", response.url))
        page.on("request", lambda r: r.url.startswith((http, site.as_uri(), "data:")) or note("outside", r.url))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert problems == []


@pytest.fixture
def page(new_page):
    return new_page()
