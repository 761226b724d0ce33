// The SQL cases from JavaScript, in Node or a browser. cases.hpp has their format.

function valueOf(wanted) {
  if (wanted.startsWith("=")) {
    return /[.e]/.test(wanted) ? Number(wanted.slice(1)) : BigInt(wanted.slice(1));
  }
  return wanted === "NULL" ? null : wanted;
}

function failureOf(line, select) {
  const [expression, wanted] = line.split("\t");
  const wantsError = wanted.startsWith("ERROR");
  try {
    const value = select(`SELECT ${expression}`);
    return !wantsError && value === valueOf(wanted) ? [] : [`${line} gave ${value}`];
  } catch ({ message }) {
    const hasWords = message.toLowerCase().includes(wanted.slice(6).toLowerCase());
    return wantsError && /^[a-z_]+: /.test(message) && hasWords ? [] : [`${line} threw ${message}`];
  }
}

// `select` gives a query's one value, with an integer as a BigInt, or throws SQLite's message.
export function runCases(text, select) {
  const lines = text.split("\n").filter((line) => line !== "" && !line.startsWith("#"));
  return { ran: lines.length, failures: lines.flatMap((line) => failureOf(line, select)) };
}
