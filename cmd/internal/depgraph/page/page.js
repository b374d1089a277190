"use strict";
// All that is known of the graph is read from the drawing, and text is only ever set as text.
const byId = (id) => document.getElementById(id);
const graph = byId("graph"), view = graph.parentNode, about = byId("about"), hint = about.textContent;
const size = graph.viewBox.baseVal;

const releases = new Map();
for (const box of graph.querySelectorAll(".box")) releases.set(box.dataset.release, { box, from: [], to: [] });
for (const edge of graph.querySelectorAll(".edge")) {
  releases.get(edge.dataset.from).to.push(edge);
  releases.get(edge.dataset.to).from.push(edge);
}
const labels = new Map();
const ends = (element) => `${element.dataset.from} ${element.dataset.to}`;
for (const label of graph.querySelectorAll(".asks")) labels.set(ends(label), label);

// light dims all but the given elements. With null, it dims nothing.
function light(elements) {
  for (const element of graph.querySelectorAll(".lit, .chosen")) element.classList.remove("lit", "chosen");
  for (const element of elements ?? []) element.classList.add("lit");
  graph.classList.toggle("narrowed", elements !== null);
  about.textContent = hint;
}

// reach returns the boxes and edges on one side of a release: "from" is towards the project.
function reach(release, side) {
  const seen = new Set([release]), elements = [];
  for (const next of seen) {
    elements.push(next.box);
    for (const edge of next[side]) {
      elements.push(edge, labels.get(ends(edge)) ?? edge);
      seen.add(releases.get(edge.dataset[side]));
    }
  }
  return elements;
}

function select(name) {
  const release = releases.get(name);
  if (!release) return light(null);
  light(reach(release, "from").concat(reach(release, "to")));
  release.box.classList.add("chosen");
  const names = (side) => release[side].map((edge) => edge.dataset[side]).join(", ") || "nothing";
  about.textContent = `${release.box.querySelector("title").textContent}\nNeeded by ${names("from")}\nNeeds ${names("to")}`;
}

const show = (box) => box?.scrollIntoView({ block: "center", inline: "center" });

let scale = 1;
const fitting = () => Math.min((view.offsetWidth - 20) / size.width, (view.offsetHeight - 20) / size.height, 1.25);
function zoom(to) {
  const x = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
  const y = (view.scrollTop + view.clientHeight / 2) / view.scrollHeight;
  scale = Math.min(Math.max(to, fitting() / 2), 3);
  graph.setAttribute("width", size.width * scale);
  graph.setAttribute("height", size.height * scale);
  view.scrollTo(x * view.scrollWidth - view.clientWidth / 2, y * view.scrollHeight - view.clientHeight / 2);
}

byId("in").onclick = () => zoom(scale * 1.25);
byId("out").onclick = () => zoom(scale / 1.25);
byId("fit").onclick = () => zoom(fitting());
byId("find").oninput = (event) => {
  const text = event.target.value.trim().toLowerCase();
  if (!text) return light(null);
  const found = [...releases].filter(([name]) => name.toLowerCase().includes(text)).map(([, release]) => release.box);
  light(found);
  about.textContent = `${found.length} of ${releases.size} releases match.`;
  show(found[0]);
};
view.onclick = (event) => select(event.target.closest(".box")?.dataset.release);
for (const button of document.querySelectorAll("button[data-release]")) {
  button.onclick = () => {
    select(button.dataset.release);
    show(releases.get(button.dataset.release).box);
  };
}
document.onkeydown = (event) => {
  if (event.key === "Escape") light(null);
  if (event.key === "Enter" && event.target.matches(".box")) select(event.target.dataset.release);
};

// A large graph opens at the project, at a size that can still be read.
byId("tools").hidden = about.hidden = false;
zoom(Math.max(fitting(), 0.8));
show(graph.querySelector(".root"));
