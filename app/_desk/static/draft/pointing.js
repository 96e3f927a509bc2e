// Pointing at a page: dragging a box, clicking a spot of a scan, and moving among figures by keyboard.
const LEAST_DRAG = 6; // Pixels.
const HALF_WIDTH = 0.05; // Of the spot that a click marks on a scan.
const HALF_HEIGHT = 0.01;

// A box is its left, top, right and bottom, as shares of the page.
export function placedAt(box, element) {
  const [left, top, right, bottom] = box.map((share) => share * 100);
  const size = { width: `${right - left}%`, height: `${bottom - top}%` };
  Object.assign(element.style, { left: `${left}%`, top: `${top}%`, ...size });
  return element;
}

function pointOf(event, page) {
  const { left, top, width, height } = page.getBoundingClientRect();
  const within = (share) => Math.min(Math.max(share, 0), 1);
  return [within((event.clientX - left) / width), within((event.clientY - top) / height)];
}

function drag(down, page, take) {
  const [x, y] = pointOf(down, page);
  const number = Number(page.parentElement.dataset.page);
  const stop = new AbortController();
  let band, box;
  const move = (event) => {
    if (!band && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < LEAST_DRAG) return;
    if (!band) {
      page.setPointerCapture(down.pointerId); // So that letting go clicks no figure.
      band = page.appendChild(Object.assign(document.createElement("div"), { className: "band" }));
    }
    const [toX, toY] = pointOf(event, page);
    box = [Math.min(x, toX), Math.min(y, toY), Math.max(x, toX), Math.max(y, toY)];
    placedAt(box, band);
  };
  const end = ({ type }) => {
    stop.abort();
    band?.remove();
    if (!box && page.parentElement.matches(".scanned")) box = [x - HALF_WIDTH, y - HALF_HEIGHT, x + HALF_WIDTH, y + HALF_HEIGHT];
    if (box && type === "pointerup") take(number, box.map((share) => Number(share.toFixed(4))));
  };
  addEventListener("pointermove", move, stop);
  addEventListener("pointerup", end, stop);
  addEventListener("pointercancel", end, stop);
}

// The nearest figure in that direction. Left and right go through them in reading order.
function neighbour(from, figures, key) {
  if (!figures.includes(from)) return figures[0];
  if (key === "ArrowLeft" || key === "ArrowRight") return figures[figures.indexOf(from) + (key === "ArrowLeft" ? -1 : 1)];
  const here = from.getBoundingClientRect();
  const distance = (each) => {
    const there = each.getBoundingClientRect();
    const ahead = (there.top - here.top) * (key === "ArrowUp" ? -1 : 1);
    return ahead > 3 ? ahead + Math.abs(there.left - here.left) / 8 : Infinity;
  };
  return figures.filter((each) => distance(each) < Infinity).sort((one, two) => distance(one) - distance(two))[0];
}

export function watchPointer(pages, take) {
  pages.addEventListener("pointerdown", (event) => {
    const page = event.target.closest(".page");
    if (!page || event.button || event.pointerType === "touch") return;
    drag(event, page, take);
  });
  // The field that is to be filled keeps the focus.
  pages.addEventListener("mousedown", (event) => {
    if (event.target.closest(".page")) event.preventDefault();
  });
  pages.addEventListener("keydown", (event) => {
    const page = event.target.closest(".page");
    const figures = page ? [...page.querySelectorAll("button")] : [];
    if (!event.key.startsWith("Arrow") || !figures.length) return;
    event.preventDefault();
    const pageHolder = page.parentElement;
    const other = ["ArrowUp", "ArrowLeft"].includes(event.key) ? pageHolder.previousElementSibling : pageHolder.nextElementSibling;
    (neighbour(event.target, figures, event.key) ?? other?.querySelector(".page"))?.focus();
  });
}
