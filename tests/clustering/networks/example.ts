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

const [oneResetHeader, ...oneResetRows] = read("labels-one-reset");
/** Clusters, misclassified, homogeneity and average distance, from the same independent implementation. */
const ONE_RESET_CRITERIA = {
  art1_matrix: [7, 129, 58.5, 17.2607],
  art1_base2: [7, 164, 50, 20.7376],
  improved_matrix: [4, 0, 100, 7.0802],
  improved_base2: [4, 15, 92.5, 9.5477],
};

export const oneResetAnswers = Object.entries(ONE_RESET_CRITERIA).map(([name, criteria]) => {
  const [network, encoder] = name.split("_");
  return {
    network,
    encoder,
    criteria,
    labels: oneResetRows.map((row) => Number(row[oneResetHeader.indexOf(name)]) - 1),
  };
});
