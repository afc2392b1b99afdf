for (const tree of document.querySelectorAll(".tree")) {
  tree.querySelector(".controls").hidden = false;
  for (const button of tree.querySelectorAll("button[data-open]")) {
    button.addEventListener("click", () => {
      for (const branch of tree.querySelectorAll("details")) {
        branch.open = button.dataset.open === "true";
      }
    });
  }
}

// A link may lead into what is folded.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  let element = link && document.getElementById(link.getAttribute("href").slice(1));
  for (; element; element = element.parentElement) {
    if (element.tagName === "DETAILS") element.open = true;
  }
});

for (const drawing of document.querySelectorAll(".drawing svg")) {
  const focus = (node) => {
    for (const edge of drawing.querySelectorAll(".edge")) {
      const near = edge.dataset.from === node || edge.dataset.to === node;
      edge.classList.toggle("near", near);
      edge.classList.toggle("far", !near && node !== undefined);
    }
  };
  drawing.addEventListener("pointerover", (event) => focus(event.target.closest(".node")?.dataset.node));
  drawing.addEventListener("pointerleave", () => focus(undefined));
}

// A cell sorts by its data-key, if it has one, and a row is of the kind in its data-kind.
for (const listing of document.querySelectorAll(".listing")) {
  const table = listing.querySelector(".sortable"), rows = [...table.tBodies[0].rows];
  const words = listing.querySelector("input"), kind = listing.querySelector("select");
  const texts = rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase());
  const filter = () => {
    const wanted = words.value.toLowerCase().split(/\s+/);
    rows.forEach((row, i) => {
      row.hidden = (kind.value !== "" && row.dataset.kind !== kind.value) || !wanted.every((word) => texts[i].includes(word));
    });
    listing.querySelector("output").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
  };
  listing.querySelector(".controls").hidden = false;
  words.addEventListener("input", filter);
  kind.addEventListener("change", filter);
  filter();

  const collator = new Intl.Collator("en", { numeric: true }), headers = [...table.tHead.rows[0].cells];
  headers.forEach((header, column) => header.addEventListener("click", () => {
    const sign = header.ariaSort === "ascending" ? -1 : 1;
    for (const other of headers) other.ariaSort = null;
    header.ariaSort = sign > 0 ? "ascending" : "descending";
    const keyed = rows.map((row) => ({ row, key: row.cells[column].dataset.key ?? row.cells[column].textContent }));
    for (const { row } of keyed.sort((a, b) => sign * collator.compare(a.key, b.key))) table.tBodies[0].append(row);
  }));
}
