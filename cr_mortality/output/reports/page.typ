// The look of a PDF report. The line before this file sets `tagged`.
#set page(paper: "us-letter", margin: (x: 72pt, y: 60pt), numbering: "1")
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 11pt)
#set table(stroke: (x, y) => if y == 0 { (bottom: 0.5pt) })
#show table: set align(left)
#show figure: set block(breakable: true)
#show heading: set text(fill: rgb("0b4f7a"))
#show heading: set block(above: 1.3em, below: 0.8em)
#show heading.where(level: 1): set text(size: 19pt)
#show quote: it => block(
  stroke: (left: 2pt + rgb("d55e00")), inset: (left: 9pt, y: 3pt), text(size: 10pt, it.body),
)
#show math.equation.where(block: true): it => layout(room => {
  let factor = calc.min(1, room.width / calc.max(measure(it).width, 1pt))
  align(center, scale(factor * 100%, reflow: true, box(width: measure(it).width, it)))
})
#let horizontalrule = line(length: 100%, stroke: 0.5pt)
#let source(words) = block(above: 5pt, text(size: 8pt, fill: luma(90), words))
#let sheet(title, footer, size, widths, sides, long, ..cells) = block(
  breakable: long, above: 14pt, below: 14pt, width: 100%,
  {
    let count = widths.len()
    block(sticky: true, below: 6pt, text(size: 10pt, strong(title)))
    set text(size: size)
    let body = table(
      columns: widths, align: sides, inset: (x: 3pt, y: 3pt), stroke: none,
      table.header(
        table.hline(stroke: 0.7pt),
        ..cells.pos().slice(0, count).map(strong),
        table.hline(stroke: 0.4pt),
      ),
      ..cells.pos().slice(count),
      table.hline(stroke: 0.7pt),
    )
    if tagged { body } else { pdf.artifact(body) }
    if footer != "" { source(footer) }
  },
)
