"""A report as JUnit XML, with a test suite for each group."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from exchange_sim.reports.results import Report, Result, printable, transcript_line

_ELEMENTS = {"failed": "failure", "error": "error", "skipped": "skipped"}


def as_junit(report: Report) -> str:
    root = Element("testsuites", _totals(report.title, report.results))
    facts = report.facts | ({"notice": report.notice} if report.notice else {})
    facts |= {f"override {each.name}": str(each.value) for each in report.overrides}
    facts |= {"warning": " ".join(report.warnings)} if report.warnings else {}
    for group, results in report.groups.items():
        suite = SubElement(root, "testsuite", _totals(group, results))
        properties = SubElement(suite, "properties")
        for name, value in facts.items():
            SubElement(properties, "property", name=printable(name), value=printable(value))
        suite.extend(map(_case, results))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _totals(name: str, results: list[Result]) -> dict[str, str]:
    counts = Report(name, results).counts
    return {
        "name": printable(name),
        "tests": str(len(results)),
        "failures": str(counts["failed"]),
        "errors": str(counts["error"]),
        "skipped": str(counts["skipped"]),
        "time": f"{sum(result.duration_s for result in results):.3f}",
    }


def _case(result: Result) -> Element:
    case = Element(
        "testcase",
        name=printable(result.name),
        classname=printable(result.group),
        time=f"{result.duration_s:.3f}",
    )
    if result.verdict != "passed":
        explanation = printable(result.explanation)
        message = explanation.partition("\n")[0]
        SubElement(case, _ELEMENTS[result.verdict], message=message).text = explanation
    lines = [
        result.title,
        result.description,
        result.rule,
        *map(transcript_line, result.transcript),
    ]
    SubElement(case, "system-out").text = printable("\n".join(filter(None, lines)))
    return case
