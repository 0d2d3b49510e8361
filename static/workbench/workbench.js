// Starts the workbench.
import { Example } from "./example.js";
import { keepOffline } from "./offline.js";

const examples = Array.from(document.querySelectorAll("section"), (card) => new Example(card));

// A page that comes back by the Back button has heard nothing from the other tabs.
for (const kind of ["storage", "pageshow"]) {
  addEventListener(kind, () => {
    for (const example of examples) example.catchUp();
  });
}
addEventListener("beforeunload", (event) => {
  for (const example of examples) example.save();
  if (examples.some(({ script }) => script.hasUnkept)) event.preventDefault();
});

// PyScript loads its editor in parts, and tells nobody if one is missing.
const onMissingPart = () => dispatchEvent(new Event("editor-failed"));
addEventListener("unhandledrejection", onMissingPart);
keepOffline();
Promise.all([...examples.map(({ editor }) => editor.open()), import("./pyscript/core.js")]).then(() => {
  removeEventListener("unhandledrejection", onMissingPart);
  deploys.settle();
});
