// In a saved memo, "report.pdf, page 14" leads to that page.
const memo = document.querySelector(".paper");
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"); // For a regular expression.

for (const report of memo ? document.querySelectorAll("a[data-report]") : []) {
  const name = escaped(report.dataset.report.split("/").at(-1));
  const citation = new RegExp(`${name}, pages? (\\d+)`);
  const texts = document.createTreeWalker(memo, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode;
    const found = !text.parentElement.closest("a") && citation.exec(text.data);
    if (!found) continue;
    const cited = text.splitText(found.index);
    cited.splitText(found[0].length);
    const link = Object.assign(document.createElement("a"), { href: `${report.href}&page=${found[1]}` });
    cited.replaceWith(link);
    link.append(cited);
  }
}
