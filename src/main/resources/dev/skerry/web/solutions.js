// The table of designs. All are sorted and filtered, and the first few hundred are shown.
if (selection) {
  const SHOWN = 200;
  const { columns, numeric, number, knee } = selection;
  const kind = (c) => (numeric[c] ? "number" : "word");
  const readable = (value) => (value && Math.abs(value) < 1e-4 ? value.toExponential() : value);
  const shortened = (cell, c) => (numeric[c] && cell.includes(".") ? readable(+(+cell).toPrecision(6)) : cell);

  const holder = document.getElementById("solutions");
  const scroller = add(holder, "div", { className: "scroll" });
  const table = add(scroller, "table");
  const count = add(holder, "p", { id: "solution-count" });
  const [headings, filters] = [0, 1].map(() => add(table.createTHead(), "tr"));
  const body = table.createTBody();
  let order = () => 0;
  let lines = new Map();

  const test = (text, c) => {
    const [, sign, bound] = text.match(/^([<>]=?)(.+)$/) ?? [];
    const [, low, high] = text.match(/^(.+?)\.\.(.+)$/) ?? [];
    if (numeric[c] && sign) {
      const side = sign[0] === "<" ? -1 : 1;
      return (design) => Math.sign(number(design, c) - bound) === side || (sign.length > 1 && number(design, c) === +bound);
    }
    if (numeric[c] && high) return (design) => number(design, c) >= +low && number(design, c) <= +high;
    return text && ((design) => design.cells[c].toLowerCase().includes(text.toLowerCase()));
  };

  const lineOf = (design) => {
    const line = add(body, "tr", { tabIndex: 0, className: design === knee ? "knee" : "" });
    line.onclick = () => selection.choose(design);
    line.onkeydown = (event) => event.key === "Enter" && selection.choose(design);
    for (const c of selection.table) {
      add(line, "td", { textContent: shortened(design.cells[c], c), title: design.cells[c], className: kind(c) });
    }
    return line;
  };

  const markChosen = () => lines.forEach((line, design) => line.classList.toggle("chosen", design === selection.chosen));

  const fill = () => {
    const { kept, chosen, designs } = selection;
    const shown = [...kept].sort(order).filter((design, i) => i < SHOWN || design === chosen || design === knee);
    body.replaceChildren();
    lines = new Map(shown.map((design) => [design, lineOf(design)]));
    markChosen();
    count.textContent =
      `${kept.length} of ${designs.length} match` +
      (kept.length > SHOWN ? `; the first ${SHOWN} are shown, and then any marked ones.` : ".");
  };

  // Only the table scrolls, so that the page stays under the pointer.
  const reveal = (line) => {
    const top = line.offsetTop - scroller.scrollTop;
    if (top < table.tHead.offsetHeight || top + line.offsetHeight > scroller.clientHeight) {
      scroller.scrollTop = line.offsetTop - scroller.clientHeight / 2;
    }
  };

  const sortBy = (c, heading) => {
    const direction = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of headings.children) other.ariaSort = null;
    heading.ariaSort = direction > 0 ? "ascending" : "descending";
    const words = new Intl.Collator("en", { numeric: true });
    order = ({ cells: a }, { cells: b }) => !a[c] - !b[c] || direction * (numeric[c] ? a[c] - b[c] : words.compare(a[c], b[c]));
    fill();
    scroller.scrollTop = 0;
  };

  for (const c of selection.table) {
    const heading = add(headings, "th", { className: kind(c) });
    add(heading, "button", { textContent: columns[c], onclick: () => sortBy(c, heading) });
    const input = add(add(filters, "td", { className: kind(c) }), "input", { placeholder: "filter", ariaLabel: `Filter ${columns[c]}` });
    input.oninput = () => selection.restrict(input, test(input.value.trim(), c));
  }

  selection.watch(({ moving, cleared, picked }) => {
    if (cleared) filters.querySelectorAll("input").forEach((input) => (input.value = ""));
    // Laying the table out is too slow to follow a drag.
    if (moving) return;
    if (picked && lines.has(selection.chosen)) markChosen();
    else fill();
    if (picked) reveal(lines.get(selection.chosen));
    else scroller.scrollTop = 0;
  });
}
