// A tall frame does not scroll: its host does. This tells framed.css which part of the frame is on the screen.
import { root } from "./dom.js";

export function followView() {
  const ruler = Object.assign(document.createElement("div"), { id: "ruler" });
  const whole = new IntersectionObserver((entries) => {
    const { top, bottom, height } = entries[entries.length - 1].intersectionRect;
    if (!height) return;
    root.style.setProperty("--view-top", `${top}px`);
    root.style.setProperty("--view-bottom", `${bottom}px`);
  });
  const measure = () => {
    whole.disconnect();
    whole.observe(ruler);
  };
  // The share of the whole that shows stays the same as the host scrolls, but that of a thin strip does not.
  const strips = new IntersectionObserver(measure, { threshold: Array.from({ length: 21 }, (_, at) => at / 20) });
  for (let count = 0; count < 100; count++) strips.observe(ruler.appendChild(document.createElement("div")));
  document.body.append(ruler);
}
