// Sorting, and paging through a collection. Every page can be read without this.
(function () {
  "use strict";
  const PAGE = 25;

  function make(tag, text) {
    const element = document.createElement(tag);
    element.textContent = text || "";
    return element;
  }

  function keyOf(text) {
    return text !== "" && isFinite(text) ? Number(text) : text.toLowerCase();
  }

  // Numbers come before text, and empty cells last in either direction.
  function compare(a, b, direction) {
    if (a === "" || b === "") return (a === "") - (b === "");
    if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
    return a < b ? -direction : a > b ? direction : 0;
  }

  function sortable(table, sort) {
    const headers = Array.from(table.tHead.rows[0].cells);
    headers.forEach(function (header, column) {
      const button = make("button", header.textContent);
      header.replaceChildren(button);
      button.addEventListener("click", function () {
        const ascending = header.getAttribute("aria-sort") !== "ascending";
        headers.forEach(other => other.removeAttribute("aria-sort"));
        header.setAttribute("aria-sort", ascending ? "ascending" : "descending");
        sort(column, ascending ? 1 : -1);
      });
    });
  }

  window.addEventListener("beforeprint", function () {
    document.querySelectorAll("details:not(.method)").forEach(table => { table.open = true; });
  });

  document.querySelectorAll("table.sortable").forEach(function (table) {
    const body = table.tBodies[0];
    sortable(table, function (column, direction) {
      const key = row => keyOf(row.cells[column].dataset.key || row.cells[column].textContent);
      body.append(...Array.from(body.rows).sort((a, b) => compare(key(a), key(b), direction)));
    });
  });

  document.querySelectorAll("script.rows").forEach(function (data) {
    const table = Array.from(data.parentNode.querySelectorAll("table")).pop();
    const all = JSON.parse(data.textContent).rows
        .map(cells => ({cells: cells, keys: cells.map(keyOf), text: cells.join(" ").toLowerCase()}));
    const search = make("input"), back = make("button", "Previous"), next = make("button", "Next"), bar = make("p");
    let first = 0;

    function show() {
      const words = search.value.toLowerCase().split(/\s+/);
      const found = all.filter(row => words.every(word => row.text.includes(word)));
      const shown = found.slice(first, first + PAGE);
      table.tBodies[0].replaceChildren(...shown.map(function (row) {
        const line = make("tr");
        line.append(...row.cells.map(text => make("td", text)));
        return line;
      }));
      table.caption.textContent =
          shown.length ? "Rows " + (first + 1) + " to " + (first + shown.length) + " of " + found.length : "No row matches";
      back.disabled = first === 0;
      next.disabled = first + PAGE >= found.length;
    }

    search.type = "search";
    search.placeholder = "Search";
    search.setAttribute("aria-label", "Search the matrices");
    search.addEventListener("input", () => { first = 0; show(); });
    back.addEventListener("click", () => { first -= PAGE; show(); });
    next.addEventListener("click", () => { first += PAGE; show(); });
    bar.className = "browser";
    bar.append(search, back, next);
    table.parentNode.before(bar);
    sortable(table, function (column, direction) {
      all.sort((a, b) => compare(a.keys[column], b.keys[column], direction));
      first = 0;
      show();
    });
    show();
  });
})();
