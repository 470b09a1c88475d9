// Reading a query, as snaketables/search/query.py does. A pattern is a list of BigInt, with null for "_".
"use strict";

ST.parseQuery = (input) => {
  function terms(text) {
    const cells = text.match(/[^\s,;&|\\[\]{}()"']+/g) ?? [];
    if (!cells.every((cell) => /^([+-]?[0-9]+|_)$/.test(cell)) || cells.every((cell) => cell === "_")) return [];
    return cells.map((cell) => (cell === "_" ? null : BigInt(cell)));
  }

  function tableLines(text) {
    const lines = text.split(/[\n;]/).filter((line) => line.trim()).map(terms);
    if (text.includes(",") || !lines.length || !lines.every((line) => line.length > 1 && !line.includes(null))) return [[]];
    const values = ([, first, ...rest]) => (rest.length && first === rest.reduce((a, b) => a + b) ? rest : [first, ...rest]);
    return [lines.flatMap(values), Number(lines[0][0])];
  }

  const grouped = (text) => (/^-?[0-9]{1,3}([, ][0-9]{3})+$/.test(text.trim()) ? [BigInt(text.replace(/[,\s]/g, ""))] : []);

  function coefficients(text) {
    const parts = text.trim().split(/\s[+-]\s/);
    if (parts.length < 2 || !/^[-+0-9pqtxy()^*{}\s]+$/.test(text)) return [];
    return parts.map((part) => BigInt(part.match(/^[-(\s]*([0-9]*)/)[1] || "1"));
  }

  const normal = input.normalize("NFKC").replace(/[−–—‐‑]/g, "-").toLowerCase();
  const text = normal.replace(/(signed|seq|id):/g, " ");
  const numbers = text.split("=").at(-1).replace(/\.{2,}|\.\s*$|\\[cl]?dots/g, " ");
  return {
    // Each is a pattern, and the row at which it must start if the text says.
    readings: [[terms(numbers)], tableLines(numbers), [grouped(numbers)], [coefficients(numbers)]].filter(([pattern]) => pattern.length),
    signed: normal.includes("signed:"),
    words: (text.match(/[^\s,;:()"]+/g) ?? []).map((word) => word.replace(/^a([0-9]{1,6})$/, (_, n) => "a" + n.padStart(6, "0"))),
  };
};
