// Runs a solver with progress, and marks a result that no longer matches the form.
(() => {
  "use strict";
  document.documentElement.classList.add("scripted");
  const STREAM = "application/x-ndjson";
  const byId = (id) => document.getElementById(id);
  const form = byId("solver");
  const query = () => new URLSearchParams(new FormData(form)).toString();
  const hasResult = () => Boolean(byId("result").querySelector(".figures"));

  let solvedFor = query();
  let running = null; // the AbortController of the run under way

  function markStale() {
    const stale = hasResult() && query() !== solvedFor;
    byId("result").inert = stale || (hasResult() && Boolean(running));
    byId("stale").hidden = !stale || Boolean(running);
  }

  function setRunning(controller, text) {
    running = controller;
    if (!controller && document.activeElement === byId("stop")) byId("run").focus();
    byId("stop").hidden = byId("progress").hidden = !controller;
    byId("progress").removeAttribute("value");
    byId("status").textContent = text;
    markStale();
  }

  async function* messagesOf(response) {
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = "";
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (rest + chunk.value).split("\n");
      rest = lines.pop();
      yield* lines.map((line) => JSON.parse(line));
    }
  }

  function showOutcome({ parts, address }) {
    const template = document.createElement("template");
    template.innerHTML = parts;
    for (const part of [...template.content.children]) {
      if (part.href) byId(part.id).href = part.getAttribute("href");
      else byId(part.id).replaceChildren(...part.childNodes);
    }
    for (const note of form.querySelectorAll(".note")) {
      byId(note.id.replace("note-", "id_")).setAttribute("aria-invalid", Boolean(note.querySelector(".field-error")));
    }
    if (address !== form.dataset.address) history.pushState(null, "", address);
    form.dataset.address = address;
    byId("problems").parentElement.scrollIntoView({ block: "nearest" });
  }

  function showFailure(text) {
    const notice = Object.assign(document.createElement("p"), { className: "notice error", textContent: text });
    byId("problems").replaceChildren(notice);
    byId("result").replaceChildren();
  }

  async function run() {
    const asked = query();
    const address = `${form.action}?${asked}&run=1`;
    setRunning(new AbortController(), "Starting");
    try {
      const response = await fetch(address, { headers: { Accept: STREAM }, signal: running.signal, cache: "no-store" });
      if (response.redirected || response.status === 422) return location.assign(address); // sign-in, or a page of errors
      if ([400, 413, 414, 431].includes(response.status)) {
        return showFailure("No result: this is too much for an address. Paste fewer points.");
      }
      for await (const message of messagesOf(response)) {
        if (message.parts) {
          solvedFor = asked;
          showOutcome(message);
          return hasResult() ? "Done." : "";
        }
        byId("progress").value = message.fraction;
        byId("status").textContent = message.text;
      }
    } catch (error) {
      if (error.name === "AbortError") return "Stopped.";
    }
    showFailure("No result: the server did not finish its answer. Run it again.");
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (!running) setRunning(null, (await run()) ?? "");
  });
  byId("stop").addEventListener("click", () => running?.abort());

  form.addEventListener("input", () => {
    markStale();
    byId("back").search = query(); // what was typed here survives a visit to the calculator
    if (!running) byId("status").textContent = "";
  });
  for (const choice of form.elements.to_units) {
    choice.addEventListener("change", () => {
      const current = hasResult() && !byId("result").inert;
      location.assign(`${form.action}?${query()}${current ? "&run=1" : ""}`);
    });
  }

  byId("result").addEventListener("click", async ({ target }) => {
    if (target.id !== "action-copy") return;
    try {
      await navigator.clipboard.writeText(location.href);
      target.textContent = "Link copied";
    } catch {
      prompt("Copy this link:", location.href); // browsers offer the clipboard only over HTTPS and on localhost
    }
  });

  addEventListener("popstate", () => {
    if (location.pathname + location.search !== form.dataset.address) location.reload();
  });
  // A page from the browser's memory still has the other units chosen.
  addEventListener("pageshow", () => form.elements.to_units.forEach((choice) => (choice.checked = choice.defaultChecked)));
  history.replaceState(null, "", form.dataset.address + location.hash);
})();
