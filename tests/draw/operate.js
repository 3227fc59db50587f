// Appended to a copy of the page. Operates the filters, and writes what a reader would see into the document.
window.addEventListener("load", () => {
  const report = [];
  const visible = () => [...document.querySelectorAll("article")].filter((form) => form.offsetHeight > 0);
  const choose = (id, value) => {
    const select = document.getElementById(id);
    select.selectedIndex = [...select.options].findIndex((option) => option.value === value);
    select.dispatchEvent(new Event("change", { bubbles: true }));
  };
  const note = (step) => {
    report.push(`${step}; status ${document.querySelector("[role=status]").textContent}`);
    for (const form of visible()) report.push(`${step}; row ${form.querySelector("h2").textContent}`);
  };

  note("start");
  choose("parameters", "2");
  note("two");
  choose("partition", "123678|45");
  note("both");
  const form = visible().find((form) => form.querySelector("h2").textContent.includes("where"));
  const matrix = [...form.querySelector("table").rows].map((row) => [...row.cells].map((cell) => cell.textContent.trim()).join(""));
  report.push(`form; matrix ${matrix.join(" ")}`);
  report.push(`form; conditions ${form.querySelector(".conditions").textContent}`);
  report.push(`form; dimension ${form.querySelector(".dimension").textContent}`);
  choose("parameters", "");
  note("partition");
  choose("partition", "12345678");
  choose("parameters", "1");
  note("none");
  document.getElementById("clear").click();
  note("cleared");

  // With the browser's own fonts, no arc may touch any text.
  let labels = 0;
  let touched = 0;
  for (const svg of document.querySelectorAll("svg")) {
    svg.closest("article").style.contentVisibility = "visible";
  }
  for (const svg of document.querySelectorAll("svg")) {
    const boxes = [...svg.querySelectorAll("text")].map((text) => text.getBBox()).filter((box) => box.width > 0);
    labels += boxes.length;
    for (const path of svg.querySelectorAll("path")) {
      for (let along = path.getTotalLength(); along >= 0; along -= 4) {
        const { x, y } = path.getPointAtLength(along);
        if (boxes.some((box) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height)) touched++;
      }
    }
  }
  report.push(`text; ${labels} measured, ${touched} touched`);

  const out = document.createElement("pre");
  out.textContent = ["", ...report, ""].join("\n");
  document.body.replaceChildren(out);
});
