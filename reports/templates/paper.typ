// Lays out a paper of reports/_blocks.py. Its texts arrive as JSON strings, which are never evaluated.
#let paper = json(bytes(sys.inputs.content))
#let is-letter = paper.kind == "letter"
#let gray = rgb("#4a4a4a")
#let tones = (good: rgb("#1d6234"), bad: rgb("#9b1c1c"), open: rgb("#8a5200"), quiet: gray)

#set document(title: paper.title + ": " + paper.subject, date: none)
#set text(font: json(bytes(sys.inputs.fonts)), fallback: false, size: if is-letter { 11pt } else { 10pt }, lang: "en", ligatures: false)
#set par(leading: 0.5em, spacing: if is-letter { 1.1em } else { 0.75em })
#set page(
  paper: "us-letter",
  margin: if is-letter { (x: 1in, y: 0.9in) } else { (x: 0.75in, top: 0.65in, bottom: 0.8in) },
  footer: context text(size: 8pt, fill: gray, grid(
    columns: (1fr, auto),
    gutter: 1em,
    paper.subject + ". " + paper.footer,
    [Page #counter(page).display("1 of 1", both: true)],
  )),
)
#show heading.where(level: 1): set text(size: 12pt)
#show heading.where(level: 1): set block(above: 1.25em, below: 0.65em)
#show heading.where(level: 2): set text(size: 10pt)
#show heading.where(level: 2): set block(above: 1em, below: 0.55em)

// A long name may break anywhere, so that it stays in its column. This matches 26 or more Latin, Greek or Cyrillic
// characters with no space, hyphen or slash among them.
#show regex("[!-,.0-\\x{52f}]{26,}"): it => it.text.clusters().chunks(8).map(part => box(part.join())).join()

#let cell-content(cell) = {
  let lines = ()
  if cell.title != "" { lines.push(strong(text(fill: tones.at(cell.tone, default: black), cell.title))) }
  if cell.text != "" { lines.push(cell.text) }
  for note in cell.notes { lines.push(text(size: 0.9em, fill: gray, note)) }
  lines.join(linebreak())
}

#let table-block(it) = {
  let sizes = (plain: 0.95em, numbers: 8.5pt, facts: 1em, form: 8.5pt, files: 6.5pt, checklist: 8pt)
  let insets = (facts: (left: 0pt, right: 4pt, y: 2.5pt), plain: 4pt, checklist: (x: 2pt, y: 2.3pt))
  let headed = it.headings.len() > 0
  set text(size: sizes.at(it.style))
  set par(leading: 0.4em)
  show table: set block(breakable: it.style != "form" or it.rows.len() > 6)
  table(
    columns: it.widths.map(width => width * 1fr),
    inset: insets.at(it.style, default: (x: 4pt, y: 2.6pt)),
    align: (x, y) => if it.style == "numbers" and x > 0 { right } else { left },
    fill: (x, y) => if it.style == "form" and (x in it.label_columns or (headed and y == 0)) { rgb("#efefef") },
    stroke: (x, y) => if it.style == "form" { 0.5pt + rgb("#777777") } else if it.style != "facts" {
      (bottom: if headed and y == 0 { 0.9pt + black } else { 0.4pt + rgb("#c8c8c8") })
    },
    ..if headed { (table.header(..it.headings.map(strong)),) },
    ..for row in it.rows {
      // A row stays on one page, unless it could be too tall for one.
      let long = row.cells.any(cell => (cell.text, ..cell.notes).join().len() > 900)
      row.cells.enumerate().map(((x, cell)) => table.cell(breakable: long, {
        set text(font: ("DejaVu Sans Mono", ..json(bytes(sys.inputs.fonts)))) if it.style == "files"
        if x in it.label_columns { strong(cell-content(cell)) } else { cell-content(cell) }
      }))
    },
  )
}

#let paragraph-block(it) = {
  if it.style == "heading" { heading(level: 2, it.text) }
  else if it.style == "step" { block(above: 1.1em, below: 0.55em, sticky: true, strong(it.text)) }
  else if it.style == "subject" { block(sticky: true, strong(it.text)) }
  else if it.style == "formula" { block(spacing: 0.55em, inset: (left: 1.5em), it.text) }
  else if it.style in ("note", "lead") { block(spacing: 0.7em, sticky: it.style == "lead", text(size: 0.88em, fill: gray, it.text)) }
  else if it.style == "notice" { par(text(size: 0.95em, emph(it.text))) }
  else if it.style == "closing" { block(above: 1.5em, sticky: true, breakable: false, it.text) }
  else { par(it.text) }
}

#let entries-block(it) = {
  let items = it.entries.map(entry => block(breakable: (entry.text, ..entry.points).join().len() > 600, {
    set par(spacing: 0.55em)
    par(if entry.title == "" { entry.text } else { strong(entry.title) + " " + entry.text })
    if entry.points.len() > 0 { list(marker: [–], tight: true, ..entry.points) }
    if entry.request != "" { par(emph(entry.request)) }
  }))
  if it.numbered { enum(start: it.start, tight: false, ..items) } else { list(tight: false, ..items) }
}

#let signatures-block(it) = block(breakable: false, above: 1em, {
  if it.closing != "" { it.closing }
  let signature-line(name) = block(width: 100%, inset: (top: 3pt), stroke: (top: 0.5pt), text(size: 9pt, name))
  for title in it.titles {
    v(2.3em)
    grid(columns: (2fr, 1fr), column-gutter: 3em, signature-line(title + ": name and signature"), if not is-letter { signature-line[Date] })
  }
})

#let any-block(it) = {
  if it.kind == "table" { table-block(it) }
  else if it.kind == "text" { paragraph-block(it) }
  else if it.kind == "entries" { entries-block(it) }
  else if it.kind == "signatures" { signatures-block(it) }
  else if it.kind == "verdict" {
    let tone = tones.at(it.cell.tone)
    block(width: 100%, inset: (x: 11pt, y: 9pt), stroke: (left: 5pt + tone, rest: 1pt), {
      block(below: 0.7em, text(size: 15pt, fill: tone, strong(it.cell.title)))
      it.cell.text
    })
  } else if it.kind == "bullets" {
    for (depth, words) in it.items {
      list(indent: calc.min(depth, 4) * 1.2em, marker: if depth == 0 [•] else [–], words)
    }
  } else {
    block(breakable: false, below: 0.9em, {
      block(below: 0.4em, text(size: 9.5pt, strong(it.caption)))
      image(bytes(it.svg), format: "svg", width: 100%, alt: it.description)
    })
  }
}

#if paper.agency != "" and is-letter {
  block(width: 100%, below: 1.8em, inset: (bottom: 8pt), stroke: (bottom: 1pt), {
    (text(size: 16pt, strong(paper.agency)), ..paper.address.map(line => text(fill: gray, line))).join(linebreak())
  })
}
#if not is-letter {
  block(width: 100%, below: 0.6em, inset: (bottom: 7pt), stroke: (bottom: 1.5pt), grid(
    columns: (auto, 1fr),
    column-gutter: 2em,
    align: (left + bottom, right + bottom),
    text(size: 20pt, strong(paper.title)),
    (strong(paper.agency), ..if paper.address != () { (text(size: 9pt, fill: gray, paper.address.join(", ")),) }).join(linebreak()),
  ))
}

#let first-unsigned = paper.sections.position(section => section.new_page)
#for (number, section) in paper.sections.enumerate() {
  if section.new_page { pagebreak(weak: true) }
  if paper.has_contents and number == first-unsigned { text(size: 9pt, outline(title: [Contents], depth: 1)) }
  if section.title != "" { heading(outlined: first-unsigned != none and number >= first-unsigned, bookmarked: true, section.title) }
  for it in section.blocks { any-block(it) }
}
