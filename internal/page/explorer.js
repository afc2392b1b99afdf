
// The explorer of a model. Users' text enters the page only as text nodes and plain attributes.
for (const explorer of document.querySelectorAll(".explorer")) {
  const { individuals, tables = [], marked = [] } = JSON.parse(explorer.dataset.model);
  const part = (name) => explorer.querySelector("." + name);
  const mostListed = 120, mostFacts = 200, mostNeighbours = 24;
  const switchedOff = new Set();
  let chosen = marked[0] ?? 0;

  const make = (tag, attributes, ...children) => {
    const isDrawn = ["svg", "g", "path", "rect", "text", "title"].includes(tag);
    const element = isDrawn ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  };
  const wordsOf = (input) => input.value.toLowerCase().split(/\s+/).filter((word) => word !== "");
  const short = (text, length) => ([...text].length > length ? [...text].slice(0, length - 1).join("") + "…" : text);
  const described = (i) => [individuals[i].label, individuals[i].class].filter(Boolean).join(", ");
  const brief = (i) => (individuals[i].names ? individuals[i].label : described(i));
  const link = (i, text) => make("button", { type: "button", "data-individual": i, title: described(i), "aria-current": i === chosen }, text);
  const matches = (subject) => {
    const words = wordsOf(part("filter"));
    return words.length === 0 || words.some((word) => subject.toLowerCase().includes(word));
  };

  // found has the individuals that the search matches: one with just that name first, and then the marked ones.
  const texts = individuals.map((x) => [x.label, x.class ?? "", ...(x.names ?? [])].join(" ").toLowerCase());
  const found = () => {
    const words = wordsOf(part("search"));
    const rank = (i) => (individuals[i].label.toLowerCase() === words.join(" ") ? 0 : marked.includes(i) ? 1 : 2);
    return [...individuals.keys()].filter((i) => words.every((word) => texts[i].includes(word))).sort((a, b) => rank(a) - rank(b));
  };
  const list = () => {
    const all = found();
    part("individuals").replaceChildren(...all.slice(0, mostListed).map((i) => {
      const button = link(i, short(brief(i), 60));
      button.classList.toggle("marked", marked.includes(i));
      return button;
    }));
    explorer.querySelector("output").textContent =
      `${all.length} of ${individuals.length} individuals` + (all.length > mostListed ? `; the first ${mostListed} are listed` : "");
  };

  const fact = (table, row) => {
    const links = row.map((i) => link(i, individuals[i].label));
    const value = table.isFunction ? [" → ", links.pop()] : [];
    return make("code", {}, "(" + table.head, ...links.flatMap((element) => [" ", element]), ")", ...value);
  };

  // A neighbour stands on the left if it comes before the chosen individual in a fact, and on the right if after.
  const neighbours = (shown) => {
    const sides = [new Map(), new Map()];
    for (const { table, rows } of shown) {
      for (const row of rows) {
        row.forEach((other, place) => {
          const side = sides[place < row.indexOf(chosen) ? 0 : 1];
          if (other !== chosen) side.set(other, (side.get(other) ?? new Set()).add(table.head));
        });
      }
    }
    return sides.map((side) => [...side].sort((a, b) => b[1].size - a[1].size));
  };
  const draw = (sides) => {
    const step = 30, letter = 7.3, bend = 46;
    const drawn = sides.map((side) => side.slice(0, mostNeighbours).map(([i, heads]) => {
      const [first, ...others] = heads;
      return { i, name: short(brief(i), 32), heads: [...heads].join(", "), label: short(first, 24) + (others.length ? ` +${others.length}` : "") };
    }));
    const widest = (texts) => Math.max(0, ...texts.map((text) => [...text].length * letter + 16));
    const boxes = drawn.map((side) => widest(side.map((n) => n.name))), labels = drawn.map((side) => widest(side.map((n) => n.label)));
    const spans = drawn.map((side, s) => (side.length ? boxes[s] + labels[s] + bend : 0));
    const own = short(individuals[chosen].label, 20), half = widest([own]) / 2, x = 1 + spans[0] + half;
    const width = x + half + spans[1] + 1, height = step * Math.max(1, drawn[0].length, drawn[1].length), y = height / 2;
    const box = (i, text, centre, middle, size) => make("g", { class: i === chosen ? "box chosen" : "box", "data-individual": i },
      make("title", {}, described(i)), make("rect", { x: centre - size / 2, y: middle - 11, width: size, height: 22, rx: 7 }),
      make("text", { x: centre, y: middle, "text-anchor": "middle" }, text));
    const shapes = drawn.flatMap((side, s) => side.flatMap((n, row) => {
      const sign = s === 0 ? -1 : 1, level = y + step * (row - (side.length - 1) / 2);
      const start = x + sign * half, knee = start + sign * bend, end = knee + sign * labels[s], turn = (start + knee) / 2;
      const [tipX, tipY] = s === 0 ? [start, y] : [end, level];
      return [
        make("g", { class: "tie" }, make("title", {}, n.heads),
          make("path", { d: `M${start} ${y}C${turn} ${y} ${turn} ${level} ${knee} ${level}H${end}` }),
          make("path", { class: "head", d: `M${tipX} ${tipY}l-7 -3.5v7z` }),
          make("text", { x: (knee + end) / 2, y: level - 8, "text-anchor": "middle" }, n.label)),
        box(n.i, n.name, end + sign * boxes[s] / 2, level, boxes[s]),
      ];
    }));
    return make("svg", { role: "group", "aria-label": "Neighbours of " + own, width, height, viewBox: `0 0 ${width} ${height}` },
      ...shapes, box(chosen, own, x, y, 2 * half));
  };

  const show = () => {
    const own = tables.map((table) => ({ table, rows: table.rows.filter((row) => row.includes(chosen)) }))
      .filter(({ table, rows }) => rows.length > 0 && matches(table.subject));
    const shown = own.filter(({ table }) => !switchedOff.has(table)), sides = neighbours(shown);
    const aliases = (individuals[chosen].names ?? []).slice(1), undrawn = sides.reduce((n, side) => n + Math.max(0, side.length - mostNeighbours), 0);
    part("title").textContent = described(chosen) + (aliases.length ? ", also called " + short(aliases.join(" "), 200) : "");
    part("neighbours").replaceChildren(...(sides[0].length + sides[1].length > 0 ? [draw(sides)] : []),
      ...(undrawn > 0 ? [make("p", { class: "remark" }, `${undrawn} more are not drawn: filter the relations.`)] : []));
    part("facts").replaceChildren(...own.map(({ table, rows }) => {
      const toggle = make("input", { type: "checkbox" }), isOn = !switchedOff.has(table);
      toggle.checked = isOn;
      toggle.addEventListener("change", () => {
        switchedOff[isOn ? "add" : "delete"](table);
        show();
        part("facts").querySelectorAll("input")[own.findIndex((other) => other.table === table)].focus();
      });
      const facts = isOn ? rows.slice(0, mostFacts).flatMap((row) => [fact(table, row), " "]) : [];
      const rest = isOn && rows.length > mostFacts ? `and ${rows.length - mostFacts} more` : "";
      return make("div", {}, make("label", {}, toggle, " " + table.subject), make("span", {}, ...facts, rest));
    }));
    if (own.length === 0) part("facts").append(make("p", { class: "remark" }, "It is in no fact of these relations."));
  };

  explorer.addEventListener("click", (event) => {
    const target = event.target.closest("[data-individual]");
    if (!target) return;
    chosen = Number(target.dataset.individual);
    for (const button of part("individuals").children) button.ariaCurrent = Number(button.dataset.individual) === chosen;
    show();
  });
  part("search").addEventListener("input", () => {
    chosen = found()[0] ?? chosen;
    list();
    show();
  });
  part("filter").addEventListener("input", () => {
    for (const element of explorer.closest(".model").querySelectorAll("[data-subject]")) element.hidden = !matches(element.dataset.subject);
    show();
  });
  explorer.hidden = false;
  list();
  show();
}
