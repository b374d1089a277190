// The search. Its names are a script, loaded on first use, because a page under file:// may fetch nothing else.
"use strict";
const box = document.querySelector("header input"), results = document.querySelector("aside"), main = document.querySelector("main");
const most = 100;
let names = [];

function batakNames(all) {
  names = all;
  search();
}

// A name that is the word comes first, then one that starts with it, then any that holds it; the shorter, the better.
function rank(name, word) {
  const own = name.split("(")[0].split(".").pop().toLowerCase();
  return (own === word ? 0 : own.startsWith(word) ? 1000 : 2000) + name.length;
}

function search() {
  const words = box.value.toLowerCase().replaceAll("#", ".").split(/\s+/).filter(Boolean);
  main.hidden = words.length > 0;
  results.hidden = !main.hidden;
  if (results.hidden) return;
  const found = names
    .filter(([name, where]) => words.every(word => `${name} ${where.split(" ")[0]}.${name} ${where}`.toLowerCase().includes(word)))
    .map(entry => [rank(entry[0], words[0]), entry]).sort((a, b) => a[0] - b[0]);
  const make = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  results.replaceChildren(make("p", found.length > most ? `The first ${most} of ${found.length}` : `${found.length} found`));
  for (const [, [name, where, address]] of found.slice(0, most)) {
    const link = results.appendChild(make("a", name));
    link.href = address;
    link.append(make("small", where));
  }
  scrollTo(0, 0);
}

function leave() {
  box.value = "";
  search();
}

box.hidden = false;
box.addEventListener("focus", () => document.head.append(Object.assign(document.createElement("script"), { src: "names.js" })), { once: true });
box.addEventListener("input", search);
document.addEventListener("click", event => event.target.closest("a") && !event.ctrlKey && !event.metaKey && leave());
document.addEventListener("keydown", event => {
  if (event.key === "/" && event.target !== box) {
    event.preventDefault();
    box.focus();
  } else if (event.key === "Escape") {
    leave();
  } else if (event.key === "Enter" && event.target === box && !results.hidden) {
    results.querySelector("a")?.click();
  }
});
