// Gathers chosen and dropped files, and sends each under its path within its folder.
const form = document.getElementById("upload");
if (form) gather(form);

// Hidden files and Excel's lock files are left out.
function isWanted(path) {
  return !path.split("/").some((part) => part.startsWith(".") || part.startsWith("~$"));
}

async function* filesIn(entry) {
  if (!isWanted(entry.name)) return;
  if (entry.isFile) {
    yield [entry.fullPath.slice(1), await new Promise((done, fail) => entry.file(done, fail))];
    return;
  }
  const reader = entry.createReader();
  const nextBatch = () => new Promise((done, fail) => reader.readEntries(done, fail));
  for (let batch = await nextBatch(); batch.length; batch = await nextBatch()) {
    for (const child of batch) yield* filesIn(child);
  }
}

function gather(form) {
  const chosen = new Map();
  const list = document.getElementById("chosen");
  const count = document.getElementById("chosen-count");
  const zone = form.querySelector(".drop");
  const choosers = form.querySelectorAll("[type=file]");
  const mostFiles = Number(form.dataset.mostFiles);
  const mostBytes = Number(form.dataset.mostBytes);
  form.classList.add("scripted");

  function fault() {
    const bytes = [...chosen.values()].reduce((sum, file) => sum + file.size, 0);
    if (!chosen.size) return "No file is chosen.";
    if (chosen.size > mostFiles) return `That is more than ${mostFiles} files. Choose fewer.`;
    return bytes > mostBytes ? `That is more than ${mostBytes / 1e6} MB. Choose fewer files.` : "";
  }

  function row(path) {
    const item = document.createElement("li");
    const remove = Object.assign(document.createElement("button"), { type: "button", className: "plain" });
    remove.textContent = "Remove";
    remove.ariaLabel = `Remove ${path}`;
    remove.addEventListener("click", () => {
      const place = [...list.children].indexOf(item);
      chosen.delete(path);
      show();
      ((list.children[place] ?? list.lastChild)?.lastChild ?? choosers[0]).focus();
    });
    item.append(path, remove);
    return item;
  }

  function show(wrong = fault()) {
    list.replaceChildren(...[...chosen.keys()].sort().map(row));
    count.textContent = wrong || `${chosen.size} ${chosen.size === 1 ? "file is" : "files are"} chosen.`;
    count.classList.toggle("wrong", Boolean(wrong));
  }

  // Another file of the same name takes the place of the first, and the reviewer is told.
  function add(files) {
    const replaced = files.map(([path]) => path).filter((path) => chosen.has(path));
    for (const [path, file] of files) chosen.set(path, file);
    if (chosen.size > mostFiles) {
      const wrong = fault();
      chosen.clear();
      return show(wrong);
    }
    show();
    if (replaced.length) count.append(` Replaced: ${replaced.join(", ")}.`);
  }

  for (const input of choosers) {
    input.addEventListener("change", () => {
      const files = [...input.files].map((file) => [file.webkitRelativePath || file.name, file]);
      add(files.filter(([path]) => isWanted(path)));
      input.value = "";
    });
  }

  // The whole page takes a drop, or a near miss would open the file in place of the desk.
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", async (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const files = [];
    try {
      for (const [entry, file] of items.map((item) => [item.webkitGetAsEntry(), item.getAsFile()])) {
        for await (const found of entry ? filesIn(entry) : [[file.name, file]]) {
          files.push(found);
          if (files.length > mostFiles) break;
        }
      }
      add(files);
    } catch {
      show("What was dropped could not be read. Use the buttons to choose it.");
    }
  });

  form.addEventListener("submit", (event) => {
    if (!fault()) return;
    event.preventDefault();
    show();
    choosers[0].focus();
  });
  form.addEventListener("formdata", ({ formData }) => {
    formData.delete("files");
    for (const [path, file] of chosen) formData.append("files", file, path);
  });
}
