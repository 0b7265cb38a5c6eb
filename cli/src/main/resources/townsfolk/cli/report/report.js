// Sorts a table by the chosen heading: numbers largest first, text from A to Z, and the other way on a second click.
for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const numeric = heading.classList.contains("n");
    const before = heading.getAttribute("aria-sort");
    const ascending = before ? before === "descending" : !numeric;
    for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const cell = row => row.cells[heading.cellIndex];
    const number = row => Number(cell(row).dataset.n ?? -Number.MAX_VALUE);
    const order = numeric
      ? (a, b) => number(a) - number(b)
      : (a, b) => cell(a).textContent.localeCompare(cell(b).textContent, "en", { numeric: true });
    const body = heading.closest("table").tBodies[0];
    body.append(...[...body.rows].sort((a, b) => ascending ? order(a, b) : order(b, a)));
  });
}
