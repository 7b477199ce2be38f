// The jobs of workloads.cpp in plain JavaScript, which is the limit for any binding.
globalThis.plain = {
  draw() {
    const context = document.createElement("canvas").getContext("2d");
    for (let shape = 0; shape < 20000; shape++) {
      const x = shape % 300;
      const y = shape % 150;
      context.lineWidth = 1 + (shape % 3);
      context.beginPath();
      context.moveTo(x, y);
      context.lineTo(x + 5, y + 5);
      context.stroke();
    }
    return context.lineWidth;
  },

  list() {
    const list = document.createElement("ul");
    for (let number = 0; number < 10000; number++) {
      const item = document.createElement("li");
      item.className = number % 2 ? "odd" : "even";
      item.textContent = "Item " + number;
      list.appendChild(item);
    }
    document.body.appendChild(list);
    let letters = 0;
    for (const item of list.children) letters += item.textContent.length + item.className.length;
    return letters;
  },

  events() {
    const target = document.createElement("div");
    let sum = 0;
    target.addEventListener("tick", (event) => {
      sum += event.detail;
    });
    for (let number = 0; number < 10000; number++) {
      target.dispatchEvent(new CustomEvent("tick", { detail: number }));
    }
    return sum;
  },

  table() {
    const table = document.createElement("table");
    for (let number = 0; number < 10000; number++) {
      const row = document.createElement("tr");
      row.className = "row";
      for (const text of [String(number), "Item " + number]) {
        const cell = document.createElement("td");
        cell.textContent = text;
        row.appendChild(cell);
      }
      table.appendChild(row);
    }
    document.body.appendChild(table);
    return table.childElementCount;
  },
};
