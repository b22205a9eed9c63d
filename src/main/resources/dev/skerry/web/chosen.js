// The chosen design with all its digits, to read or to copy.
if (selection) {
  const { columns, numeric, knee, omitted } = selection;
  const panel = document.getElementById("chosen");
  const heading = add(panel, "h3");
  const buttons = add(panel, "p");
  const values = add(add(add(panel, "div", { className: "scroll" }), "table"), "tbody");
  const csv = add(panel, "textarea", { readOnly: true, rows: 3, wrap: "off", ariaLabel: "The chosen design as CSV" });
  const order = [...new Set([...selection.table, ...columns.keys()])];

  // As in front.csv, text that a spreadsheet would run gets an apostrophe.
  const field = (text, isNumber) => {
    const guarded = !isNumber && /^'*[=+\-@\t]/.test(text) ? `'${text}` : text;
    return /[",\n\r]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
  };

  const button = (textContent, onclick) => add(buttons, "button", { textContent, onclick });
  const copy = button("Copy as CSV", () => {
    csv.select();
    if (document.execCommand("copy")) copy.textContent = "Copied";
  });
  button("Choose the knee", () => {
    if (!selection.kept.includes(knee)) selection.clear();
    selection.choose(knee);
  }).hidden = !knee;
  const clear = button("Show all designs", selection.clear);

  selection.watch(({ moving }) => {
    const { chosen, kept, designs } = selection;
    heading.textContent = chosen
      ? `Row ${chosen.row} of front.csv (the header is row 1)${chosen === knee ? ", the knee" : ""}` +
        (selection.restricted() ? ` · ${kept.length} of ${designs.length} designs kept` : "")
      : "No design matches";
    if (moving) return;
    Object.assign(copy, { textContent: "Copy as CSV", disabled: !chosen });
    clear.disabled = !selection.restricted();
    values.replaceChildren();
    for (const c of chosen ? order : []) {
      const line = add(values, "tr");
      add(line, "th", { className: "word", textContent: columns[c] });
      add(line, "td", { className: "word", textContent: chosen.cells[c] });
    }
    csv.value = chosen
      ? `${columns.map((name) => field(name, false))}\n${chosen.cells.map((cell, c) => field(cell, numeric[c]))}\n`
      : "";
  });
  if (omitted) add(panel, "p", { className: "warning", textContent: `${omitted} more variables would not fit in this page. Take them from that row of front.csv.` });
}
