// The tabs beside the form.
const tabs = [...document.querySelectorAll("[role=tab]")];
export const TABS = tabs.map((tab) => tab.getAttribute("aria-controls"));

export function showTab(name, { focus = false } = {}) {
  tabs.forEach((tab, at) => {
    const chosen = TABS[at] === name;
    Object.assign(tab, { ariaSelected: String(chosen), tabIndex: chosen ? 0 : -1 });
    document.getElementById(TABS[at]).hidden = !chosen;
    if (chosen && focus) tab.focus();
  });
  document.querySelector(".panes").dataset.beside = name;
}

tabs.forEach((tab, at) => {
  tab.addEventListener("click", () => showTab(TABS[at]));
  tab.addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step) showTab(TABS.at((at + step) % TABS.length), { focus: true });
  });
});
