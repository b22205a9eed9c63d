// Dragging turns a three-objective front. Each mark carries its place in thousandths of the cube's
// edge, and the cube carries its projection. A drag turns places before that, and tilts them after.
"use strict";
const { keepCubesTurned, projection } = (() => {
  const dragged = { turn: 0, tilt: 0 };
  let last = null;

  const rotated = (a, b, angle) => [a * Math.cos(angle) + b * Math.sin(angle), b * Math.cos(angle) - a * Math.sin(angle)];
  const projection = (cube) => {
    const view = cube.dataset.view.split(" ").map((step) => step / 1000);
    return ([x, y, z]) => {
      const place = [...rotated(x, y, dragged.turn), z];
      const [across, down, near] = [0, 3, 6].map((row) => place.reduce((sum, part, j) => sum + part * view[row + j], 0));
      return [across, rotated(down, near, dragged.tilt)[0]];
    };
  };

  const project = (cube) => {
    const flatten = projection(cube);
    const place = (mark, written, names) =>
      flatten(written.split(" ")).forEach((value, i) => mark.setAttribute(names[i], value));
    const attributes = { circle: ["cx", "cy"], text: ["x", "y"], line: ["x1", "y1"] };
    for (const mark of cube.children) {
      place(mark, mark.dataset.at, attributes[mark.tagName]);
      if (mark.dataset.to) place(mark, mark.dataset.to, ["x2", "y2"]);
    }
    cube.dispatchEvent(new Event("turned"));
  };
  const projectAll = () => document.querySelectorAll(".cube").forEach(project);

  addEventListener("pointerdown", (event) => {
    last = !event.shiftKey && event.target.closest?.("svg")?.querySelector(".cube") ? event : null;
  });
  addEventListener("pointerup", () => (last = null));
  addEventListener("pointermove", (event) => {
    if (last) {
      dragged.turn -= (event.clientX - last.clientX) / 150;
      dragged.tilt = Math.max(-1.9, Math.min(1.15, dragged.tilt + (event.clientY - last.clientY) / 150));
      last = event;
      projectAll();
    }
  });
  return { keepCubesTurned: () => (dragged.turn || dragged.tilt) && projectAll(), projection };
})();
