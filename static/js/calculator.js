// Live updates: when to ask the server, what the address and history do, and when results are stale.
(() => {
  "use strict";
  document.documentElement.classList.add("scripted");
  const TYPING_PAUSE = 140;
  const form = document.getElementById("calculator");
  const page = document.getElementById("main");
  const byId = (id) => document.getElementById(id);
  const state = () => byId("state").dataset;

  let timer;
  let edited = null; // the control behind the request under way
  let recorded = null; // the control whose edits the newest history entry holds
  let openSections = [];
  let deferredAction = null;

  function solve(control, pause) {
    // A reply that is on its way was asked for before this edit, and must not land on top of it.
    htmx.trigger(form, "htmx:abort");
    edited = control;
    page.classList.add("pending");
    clearTimeout(timer);
    timer = setTimeout(() => htmx.trigger(form, "solve"), pause);
  }

  document.addEventListener("input", ({ target }) => {
    if (target.form !== form || !target.name || target.closest(".picker")) return;
    solve(target.name, target.matches("select, [type=radio], [type=checkbox]") ? 0 : TYPING_PAUSE);
  });
  form.addEventListener("picked", ({ target }) => solve(`${target.name}=${target.value}`, 0));
  form.addEventListener("submit", (event) => {
    if (event.submitter?.name) return; // a change of geometry is a new page
    event.preventDefault();
    solve(edited, 0);
  });
  byId("retry").addEventListener("click", () => solve(edited, 0));
  addEventListener("online", () => byId("offline").hidden || solve(edited, 0));

  function markStale(stale) {
    page.classList.remove("pending");
    page.classList.toggle("stale", stale);
    for (const part of page.querySelectorAll(".live")) part.inert = stale;
  }

  // Typing in one field is one step of the history, so Back undoes an edit and not a keystroke.
  function recordAddress() {
    const { address } = state();
    if (address === location.pathname + location.search) return;
    const typing = edited === recorded && form.elements[edited]?.type === "text";
    history[typing ? "replaceState" : "pushState"](null, "", address);
    recorded = edited;
  }

  form.addEventListener("htmx:beforeSwap", () => {
    openSections = [...form.querySelectorAll("#fields details[open]")].map((section) => section.id);
  });
  // At once, and not after the swap: a control in a closed section cannot take the focus back.
  form.addEventListener("htmx:oobAfterSwap", () => openSections.forEach((id) => (byId(id).open = true)));

  form.addEventListener("htmx:afterRequest", ({ detail }) => {
    if (!detail.successful) return;
    if (!detail.xhr.responseText.includes('id="state"')) return location.reload(); // the sign-in page
    const solved = "solved" in state();
    byId("offline").hidden = true;
    markStale(!solved);
    recordAddress();
    for (const note of form.querySelectorAll(".note")) {
      const invalid = Boolean(note.querySelector(".field-error"));
      byId(note.id.replace("note-", "id_")).setAttribute("aria-invalid", invalid);
      if (invalid) note.closest("details")?.setAttribute("open", "");
    }
    if (solved) document.querySelectorAll("[data-panel][open]").forEach(loadPanel);
    if (solved && deferredAction) byId(deferredAction)?.click();
    deferredAction = null;
  });
  for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
    form.addEventListener(failure, () => {
      byId("offline").hidden = false;
      deferredAction = null;
      markStale(true);
    });
  }

  function loadPanel(fold) {
    const panel = fold.querySelector(".panel");
    const query = new URL(state().address, location).search;
    if (!("solved" in state()) || panel.dataset.query === query) return;
    panel.dataset.query = query;
    panel.setAttribute("aria-busy", "true");
    panel.setAttribute("hx-sync", "this:replace");
    htmx.ajax("GET", fold.dataset.panel + query, { source: panel, target: panel }).catch(() => {});
  }
  for (const fold of document.querySelectorAll("[data-panel]")) {
    const panel = fold.querySelector(".panel");
    fold.addEventListener("toggle", () => fold.open && loadPanel(fold));
    panel.addEventListener("htmx:afterSwap", () => panel.removeAttribute("aria-busy"));
    for (const failure of ["htmx:sendError", "htmx:responseError"]) {
      panel.addEventListener(failure, () => {
        delete panel.dataset.query;
        panel.removeAttribute("aria-busy");
        panel.textContent = "This could not be loaded. Close it and open it again.";
      });
    }
  }

  byId("actions").addEventListener("click", (event) => {
    const action = event.target.closest("[id^=action-]");
    if (!action) return;
    if (page.classList.contains("pending")) {
      // Its link still holds the inputs from before the last keystroke.
      event.preventDefault();
      deferredAction = action.id;
    } else if (action.id === "action-copy") {
      copyLink(action);
    }
  });

  async function copyLink(button) {
    const link = new URL(state().address, location).href;
    try {
      await navigator.clipboard.writeText(link);
      button.textContent = "Link copied";
    } catch {
      prompt("Copy this link:", link); // browsers offer the clipboard only over HTTPS and on localhost
    }
  }

  const menu = byId("geometry-menu");
  document.addEventListener("click", ({ target }) => menu.contains(target) || (menu.open = false));
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary").focus();
  });

  addEventListener("popstate", () => {
    if (location.pathname + location.search !== state().address) location.reload();
  });
  history.replaceState(null, "", "solved" in state() ? state().address + location.hash : location.href);
})();
