/** An order of so many objects has half a million pairs, and clustering a generation takes a good part of a second. */
const MAX_OBJECTS = 1000;

/** The encoder for a problem in which precedence counts. A large one gets method 1, whose work is linear in the size. */
export function precedenceOrMatrix(size: number): "precedence" | "matrix" {
  return size <= MAX_OBJECTS ? "precedence" : "matrix";
}
