// tests/data/clustering-example: 200 permutations, with an independent implementation's labels and criteria.

function read(name: string): string[][] {
  const text = Deno.readTextFileSync(new URL(`../../data/clustering-example/${name}.csv`, import.meta.url));
  return text.trim().split(/\r?\n/).map((line) => line.split(","));
}

const [header, ...labelRows] = read("labels");
const column = (name: string) => labelRows.map((row) => Number(row[header.indexOf(name)]) - 1);

export const permutations = read("permutations").map((row) => row.map((cell) => Number(cell) - 1));
export const origins = column("origin");

export const answers = read("quality").slice(1).map(([name, ...figures]) => {
  const [network, encoder] = name.split("_") as ["art1" | "improved", "matrix" | "base2"];
  const [clusters, misclassified, homogeneity, averageDistance] = figures.map(Number);
  return { network, encoder, labels: column(name), clusters, misclassified, homogeneity, averageDistance };
});
