"""The report as a browser shows and prints it, and the lists as a spreadsheet reads them."""

import csv
import html
import os
import re
import subprocess
import zipfile

import pytest
from osgeo import ogr

from support import RURAL_RUN, SAMPLE_RUN, Result, cable, needs_reference_data, pdf_pages, refused, run, run_json, site

AWKWARD = ["<b>", "=1+1", "O'Neil", "<script>document.title='ran'</script>", 'Zoë & "co"']


def chromium(page, *options):
    sandbox = ["--no-sandbox"] if os.geteuid() == 0 else []  # Chromium has none for root
    return subprocess.run(
        [
            "chromium",
            "--headless",
            *sandbox,
            "--disable-gpu",
            "--disable-background-networking",
            "--disable-component-update",
            "--no-first-run",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            f"--user-data-dir={page.parent / 'browser'}",
            *options,
            page.as_uri(),
        ],
        capture_output=True,
        text=True,
        check=True,
        timeout=120,
    ).stdout


def report(planner, result, *options, suffix=".html"):
    run("report", result.path, *options, "-o", path := planner.path(suffix))
    return path


@pytest.fixture
def awkward(planner):
    ends = [(2000 + 100 * i, 700 * i) for i in range(len(AWKWARD))]
    return planner.assess(
        planner.network(
            [cable(f"C{i}", (0, 0), end) for i, end in enumerate(ends)] + [cable("passes", (0, 0), (-300, 0))],
            [site("<i>X", "exchange", (0, 0)), *(site(name, "subscriber", end) for name, end in zip(AWKWARD, ends))],
        )
    )


@pytest.mark.parametrize("inputs", [SAMPLE_RUN, pytest.param(RURAL_RUN, marks=needs_reference_data)])
def test_the_page_is_whole_offline_and_in_print(planner, inputs):
    result = planner.assess(*inputs)
    page = report(planner, result)
    dom = chromium(page, "--dump-dom")
    assert not re.search(r"<script|<link|<img|url\(|href=|src=", dom)
    assert dom.count("<svg") == 12 and page.stat().st_size < 500_000
    chromium(page, f"--print-to-pdf={page.with_suffix('.pdf')}", "--no-pdf-header-footer")
    pages = pdf_pages(page.with_suffix(".pdf"))
    assert f"{result.summary['exceeding']} of {result.summary['lines']} lines exceed" in pages[0].text
    assert pages[0].pixels_of("#e6550d") > 100 and pages[0].pixels_of("#2171b5") > 20
    assert result.summary["causes"][2]["last_cable"] in pages[0].text and pages[1].text.startswith("Distribution")
    text = " ".join(page.text for page in pages)
    assert all(f"Line {line['line_id']}" in text for line in result.summary["worst"])
    assert f"10 of {result.summary['exceeding']} exceeding lines are shown" in text
    assert (
        "tolerable_risk 0.0002" in text
        and "is an input" in text
        and "Signature" in text.split("Appendix: worksheets")[0]
    )


def test_a_plans_first_page_has_its_cost(planner):
    command = planner.command("protect", planner.network([cable("A", (0, 0), (3000, 0))]), "--currency", "EUR")
    cost = run_json(*command)["cost"]
    front = report(planner, Result(command[-1])).read_text().split("</section>")[0]
    assert cost > 100 and f"The plan costs {cost:,.0f} EUR at illustrative prices" in front


def test_a_line_that_direct_strikes_fail_shows_their_part(planner):
    network = planner.network([cable("A", (0, 0), (9000, 0))])
    result = planner.assess(network, "--direct", "iec-2024")
    front = report(planner, result).read_text().split("</section>")[0]
    cells = re.findall(r"<t[hd]\b[^>]*>([^<]*)", front.split("Lines to start with")[1].split("</table>")[0])
    row = dict(zip(cells, cells[len(cells) // 2:]))
    assert row["Risk/R_Ti"] == "∞"
    assert float(row["Direct R_d/R_T"]) == pytest.approx(result.lines["A"]["direct_risk"] / 0.001, rel=0.005)
    assert "R_d/R_T" not in report(planner, planner.assess(network)).read_text()


def test_ids_stay_text_in_the_page(planner, awkward):
    for options in ((), ("--line", AWKWARD[3])):
        dom = chromium(report(planner, awkward, *options), "--dump-dom")
        assert not re.search(r"<(b|i|script)>", dom) and "<title>ran" not in dom
        assert all(name in html.unescape(dom) for name in (options[1:] or AWKWARD))
    assert 'such as "O\'Neil"' in refused("report", awkward.path, "--line", "ONeil", "-o", planner.path(".html"))


def test_ids_stay_text_in_spreadsheets(planner, awkward):
    with report(planner, awkward, suffix=".csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row["line_id"] for row in csv.DictReader(file)] == [
            "'" * (name[0] == "=") + name for name in AWKWARD[::-1]
        ]
    workbook = report(planner, awkward, suffix=".xlsx")
    assert b"<f>" not in zipfile.ZipFile(workbook).read("xl/worksheets/sheet1.xml")
    opened = ogr.Open(str(workbook))
    assert {row["line_id"]: row["risk_ratio"] for row in opened.GetLayer()} == pytest.approx(
        {name: awkward.lines[name]["risk_ratio"] for name in AWKWARD}
    )


def test_a_large_result_gives_a_small_page_that_says_what_it_left_out(planner):
    cables = [cable(f"C{i}", *((100 * (i % 150) + 9 * n, 100 * (i // 150)) for n in range(4))) for i in range(12000)]
    page = report(planner, planner.assess(planner.network(cables, None)))
    text = page.read_text()
    assert page.stat().st_size < 500_000
    assert "25 of 12,000 areas are shown" in text and "too many to draw" in text and "problems are shown" in text
