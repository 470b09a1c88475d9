// Stepping through Algorithms C and D. The step is kept in the address, as step0 or step00.
"use strict";

ST.stepper = (snake) => {
  const { element } = ST;
  const [path, key, prime] = [ST.snakePath(snake), `step${snake.kind}`, snake.kind === "00" ? "′" : ""];
  const stages = ST.blockStages(path, snake.kind);
  const SHAPES = { U: "a valley", L: "a double ascent", W: "a double descent", D: "a peak" };
  const MOVES = { U: "starts a new block", L: "joins a block on its right end", W: "joins a block on its left end", D: "joins two blocks" };

  const box = (block, j) =>
    element("span", { class: "block" }, block.map((value) => element(j && value === j ? "mark" : "span", {}, String(value))));

  function forwards(j) {
    const blocks = snake.blocks(j);
    const shown = snake.absolute.map((value, i) => {
      if (value > j) return element("span", { class: "later" }, String(value));
      return (i === 0 || snake.absolute[i - 1] > j) && box(blocks.shift(), j);
    });
    let said = "At first only a border of 0 forms a block.";
    if (j) {
      const { letter, changes, alpha, beta } = snake.values[j - 1];
      const signs = letter === "U" ? (changes ? " with two sign changes" : " with no sign change") : "";
      said = [`${j} is ${SHAPES[letter]}${signs}; α = ${alpha} and β = ${beta}. So step ${j} is ${letter}, of weight `, ST.weightNodes(path[j - 1]), "."];
    }
    return [element("div", { class: "blocks" }, shown), element("p", {}, said)];
  }

  function backwards(j) {
    const said = j
      ? [`Step ${j} is ${path[j - 1][0]} of weight `, ST.weightNodes(path[j - 1]),
         `, so ${j} ${MOVES[path[j - 1][0]]}. Blocks to its right: ${stages[j].right}.`]
      : ["Start from the border."];
    if (j === path.length) {
      said.push(prime ? ` Last, ${j + 1} joins the two blocks.` : "", ` The powers of t restore the signs: ${ST.wordText(snake.word)}.`);
    }
    return [element("div", { class: "blocks" }, stages[j].blocks.map((block) => box(block, j))), element("p", {}, said)];
  }

  const slider = element("input", { type: "range", min: 0, max: path.length, "aria-label": `Step of Algorithms C${prime} and D${prime}` });
  const [back, next] = ["Back", "Next"].map((text) => element("button", { class: "quiet" }, text));
  const [counter, drawing, view] = [element("span", {}), element("div", {}), element("div", { "aria-live": "polite" })];

  function show(step) {
    slider.value = step;
    const j = slider.valueAsNumber;
    counter.textContent = `Step ${j} of ${path.length}`;
    drawing.replaceChildren(ST.drawPath(path, "The path so far.", j));
    view.replaceChildren(
      element("h4", {}, `Algorithm C${prime}: from the snake to the path`), ...forwards(j),
      element("h4", {}, `Algorithm D${prime}: from the path to the snake`), ...backwards(j));
  }

  function move(step) {
    show(step);
    const address = new URL(location);
    address.searchParams.set(key, slider.value);
    history.replaceState(null, "", address);
  }

  slider.addEventListener("input", () => move(slider.valueAsNumber));
  back.addEventListener("click", () => move(slider.valueAsNumber - 1));
  next.addEventListener("click", () => move(slider.valueAsNumber + 1));
  show(Number(new URLSearchParams(location.search).get(key)) || 0);
  return element("section", { class: "stepper", id: `algorithm-${snake.kind}` },
    element("h3", {}, "Step by step"), element("p", { class: "controls" }, back, slider, next, counter), view, drawing);
};
