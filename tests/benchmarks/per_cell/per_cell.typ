{# The baseline: the same book, with one table cell for each value. #}
{% extends "volume.typ" %}
{% block table_body %}
#let table-body(part, top) = {
  let ends = part.columns.map(column => column.left + column.width)
  let widths = ends.zip((0,) + ends).map(((end, start)) => (end - start) * 1pt)
  let cells = ()
  for block in range(part.columns.first().blocks.len()) {
    let lines = part.columns.map(column => column.blocks.at(block).split("\n"))
    cells += array.zip(..lines).flatten() + (table.cell(colspan: widths.len(), v(air)),)
  }
  at(0, top, table(columns: widths, align: right, inset: 0pt, stroke: none, ..cells))
}
{% endblock %}
