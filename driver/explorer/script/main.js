// Starts the page.

import { Controls } from "./controls.js";
import { watchDivider } from "./divider.js";
import { byId } from "./dom.js";
import { Explorer } from "./explorer.js";
import { Recording } from "./recording.js";

try {
  const explorer = new Explorer(await Recording.unpack(byId("recording").textContent ?? ""));
  byId("flags").textContent = explorer.recording.flags;
  new Controls(explorer);
  watchDivider();
  explorer.restore(location.hash);
  addEventListener("hashchange", () => explorer.restore(location.hash));
} catch (error) {
  byId("status").textContent = `The page could not start: ${error}`;
  throw error;
} finally {
  document.body.ariaBusy = "false";
}
