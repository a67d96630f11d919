"""Reads values back from what tablegen prints."""

from collections import defaultdict

import lxml.html
import pypdfium2


def pdf_text(path):
    return [page.get_textpage().get_text_range().replace("\xa0", " ") for page in pypdfium2.PdfDocument(path)]


def pdf_lines(path):
    """Each page's lines as a reader sees them: the words at one height, from left to right."""
    pages = []
    for page in pypdfium2.PdfDocument(path):
        text, lines = page.get_textpage(), defaultdict(list)
        for index in range(text.count_chars()):
            if letter := text.get_text_range(index, 1).strip():
                left, bottom, right, _ = text.get_charbox(index, loose=True)
                lines[round(-bottom)].append((left, right, letter))
        pages.append([_words(sorted(letters)) for _, letters in sorted(lines.items())])
    return pages


def _words(letters):
    text, end = "", 0
    for left, right, letter in letters:
        text, end = text + (" " if left - end > 1.5 else "") + letter, right
    return text.split()


def html_rows(path):
    rows = []
    for table in lxml.html.parse(path).iter("table"):
        keys = [head.get("data-key", "mark") for head in table.xpath(".//tr[@class='heads']/th")]
        for row in table.xpath("./tbody/tr"):
            rows.append(
                dict(zip(keys, (cell.text_content() for cell in row), strict=True)) | {"class": row.get("class")}
            )
    return rows
