// The divider between the source and the IR, which is moved by dragging or by the arrow keys.

import { byId } from "./dom.js";

/** The source's share of the width, in percent. */
const [LEAST_SHARE, MOST_SHARE, SHARE_STEP] = [10, 80, 5];

export function watchDivider() {
  const divider = byId("divider");
  const main = /** @type {HTMLElement} */ (divider.parentElement);
  const setShare = (/** @type {number} */ share) => {
    divider.ariaValueNow = String(Math.round(Math.max(LEAST_SHARE, Math.min(share, MOST_SHARE))));
    main.style.setProperty("--share", `${divider.ariaValueNow}%`);
  };
  divider.onpointerdown = (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  };
  divider.onpointermove = ({ pointerId, clientX }) => {
    const { left, width } = main.getBoundingClientRect();
    if (divider.hasPointerCapture(pointerId)) setShare((100 * (clientX - left)) / width);
  };
  divider.onkeydown = (event) => {
    const step = { ArrowLeft: -SHARE_STEP, ArrowRight: SHARE_STEP }[event.key];
    if (!step) return;
    event.preventDefault();
    setShare(Number(divider.ariaValueNow) + step);
  };
}
