// Importing the kit into a notebook prepares its kernel. Anywhere else this module does nothing.
import { inspect } from "node:util";
import { displayAs } from "./display/display.ts";
import { jupyterKernel } from "./display/jupyter/kernel.ts";
import { listenForStopButton } from "./display/stop-button.ts";
import { figureOfElement } from "../plots/charts/own-figure.ts";
import { document, prepareElements } from "../plots/drawing/document.ts";

const kernel = jupyterKernel();
if (kernel) {
  listenForStopButton();

  // The kernel swallows the failure of a call that nothing awaits, such as a forgotten `await` before `save`.
  globalThis.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    const text = `A call that was not awaited has failed. Put "await" before it.\n${inspect(event.reason)}\n`;
    kernel.broadcast("stream", { name: "stderr", text });
  });

  // As pictures, Plot's own elements survive an export, which would show their markup as text.
  for (const name of ["svg", "figure"]) {
    prepareElements(name, (element) => displayAs(element, () => figureOfElement(element as never)));
  }

  // A cell's own import of Plot draws in `window.document`. Other libraries take a window for a sign of a browser, so
  // only Plot gets to see one.
  if (!("window" in globalThis)) {
    Object.defineProperty(globalThis, "window", {
      configurable: true,
      get: () => new Error().stack?.split("\n")[2]?.includes("observablehq") ? { document } : undefined,
      set: (value) => Object.defineProperty(globalThis, "window", { value, writable: true }),
    });
  }
}
