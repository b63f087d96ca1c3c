import { byId } from "../web/dom.js";
import { browserShelf } from "./browser-shelf.js";
import { onDrop, showHome, showWarnings, startDocument } from "./home.js";
import { hasKey, Refusal, serverShelf, setup, useKey } from "./server.js";
import { Sheet } from "./sheet.js";
import { attempt } from "./troubles.js";

async function start() {
  const server = await setup();
  const visiting = server.public && !(server.keyed && hasKey());
  const shelf = visiting ? browserShelf : serverShelf;
  const id = new URLSearchParams(location.search).get("document");
  byId("public").hidden = !visiting;
  byId("owner").hidden = !server.keyed;
  if (!id) return showHome(shelf, server.pairs);
  const opened = await shelf.open(id);
  new Sheet(shelf, opened).show();
  showWarnings();
  onDrop((file) => startDocument(shelf, opened, file));
}

function askForKey() {
  byId("home").hidden = true;
  byId("door").hidden = false;
  byId("key").focus();
}

byId("owner").addEventListener("click", askForKey);
byId("door").addEventListener("submit", (event) => {
  event.preventDefault();
  useKey(/** @type {HTMLInputElement} */ (byId("key")).value.trim());
  location.reload();
});

// A page that the Back button restores would show old progress.
addEventListener("pageshow", (event) => event.persisted && location.reload());

await attempt("page", "The workbench could not be opened", () =>
  start().catch((error) => {
    if (!(error instanceof Refusal && error.status === 401)) throw error;
    const wrong = hasKey();
    useKey("");
    askForKey();
    if (wrong) throw error;
  }),
);
