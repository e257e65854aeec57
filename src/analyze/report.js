const table = document.querySelector("table");
const headings = [...table.tHead.rows[0].cells];
const goals = [...table.tBodies];
const collator = new Intl.Collator(undefined, { numeric: true });

/** @param {HTMLTableCellElement} heading */
function sortBy(heading) {
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of headings) other.ariaSort = null;
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  const keyed = goals.map(goal => ({ goal, key: goal.rows[0].cells[heading.cellIndex].textContent }));
  keyed.sort((a, b) => sign * collator.compare(a.key, b.key));
  const sorted = new DocumentFragment();
  for (const { goal } of keyed) sorted.append(goal);
  table.append(sorted);
}

/** @param {HTMLTableRowElement} row */
function toggle(row) {
  const details = row.nextElementSibling;
  details.hidden = !details.hidden;
  row.querySelector("button").ariaExpanded = String(!details.hidden);
}

table.addEventListener("click", ({ target }) => {
  const heading = target.closest("th");
  const row = target.closest("tbody > tr:first-child");
  if (heading) sortBy(heading);
  else if (row) toggle(row);
});

document.querySelector("input").addEventListener("input", ({ target }) => {
  const wanted = target.value.toLowerCase();
  for (const goal of goals) {
    const names = [...goal.rows[0].cells].slice(1, 4);
    goal.hidden = !names.some(cell => cell.textContent.toLowerCase().includes(wanted));
  }
});
