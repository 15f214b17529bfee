// Live updates: when to ask the server, what the address and history do, and when results are stale.
(() => {
  "use strict";
  document.documentElement.classList.add("scripted");
  const TYPING_PAUSE = 140;
  const TIME_LIMIT = 30000;
  const form = document.getElementById("calculator");
  const page = document.getElementById("main");
  const byId = (id) => document.getElementById(id);
  const state = () => byId("state").dataset;

  let timer;
  let edited = null; // the control behind the request under way
  let recorded = null; // the control whose edits the newest history entry holds
  let openSections = [];
  let deferredAction = null;

  // The newest request for each part of the page. Older replies are dropped and not aborted, since htmx
  // logs an abort as an error; and each has an element of its own, or htmx would queue it behind them.
  const newest = new WeakMap();
  function ask(part, url, swap, done) {
    const source = Object.assign(document.createElement("span"), { hidden: true });
    source.setAttribute("hx-request", `{"timeout": ${TIME_LIMIT}}`);
    document.body.append(source);
    newest.set(part, source);
    source.addEventListener("htmx:beforeOnLoad", (event) => newest.get(part) === source || event.preventDefault());
    source.addEventListener("htmx:afterRequest", ({ detail }) => {
      if (newest.get(part) === source) done(detail.successful ? detail.xhr.responseText : null);
    });
    const finish = () => source.remove();
    htmx.ajax("GET", url, { source, target: part, swap }).then(finish, finish);
  }

  function solve(control, pause) {
    newest.delete(form); // a reply on its way was asked for before this edit, and must not land on top of it
    edited = control;
    page.classList.add("pending");
    clearTimeout(timer);
    timer = setTimeout(() => {
      ask(form, `${form.action}?${new URLSearchParams(new FormData(form))}`, "none", showReply);
    }, pause);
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

  function showReply(text) {
    byId("offline").hidden = text !== null;
    if (text === null) {
      deferredAction = null;
      return markStale(true);
    }
    if (!text.includes('id="state"')) return location.reload(); // the sign-in page
    const solved = "solved" in state();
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
  }

  function loadPanel(fold) {
    const panel = fold.querySelector(".panel");
    const query = new URL(state().address, location).search;
    if (!("solved" in state()) || panel.dataset.query === query) return;
    panel.dataset.query = query;
    panel.setAttribute("aria-busy", "true");
    ask(panel, fold.dataset.panel + query, "innerHTML", (text) => {
      panel.removeAttribute("aria-busy");
      if (text !== null) return;
      delete panel.dataset.query;
      panel.textContent = "This could not be loaded. Close it and open it again.";
    });
  }
  for (const fold of document.querySelectorAll("[data-panel]")) {
    fold.addEventListener("toggle", () => fold.open && loadPanel(fold));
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
    const link = new URL(state().address, location);
    // The tie to an entry of a project is of no use to anybody else.
    for (const name of [...link.searchParams.keys()]) if (name.startsWith("saved")) link.searchParams.delete(name);
    try {
      await navigator.clipboard.writeText(link.href);
      button.textContent = "Link copied";
    } catch {
      prompt("Copy this link:", link.href); // browsers offer the clipboard only over HTTPS and on localhost
    }
  }

  const menu = byId("geometry-menu");
  document.addEventListener("click", ({ target }) => menu.contains(target) || (menu.open = false));
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary").focus();
  });

  // The library's "Use as body" comes back to this calculation.
  addEventListener("pagehide", () => sessionStorage.setItem("calculation", state().address));
  addEventListener("popstate", () => {
    if (location.pathname + location.search !== state().address) location.reload();
  });
  history.replaceState(null, "", "solved" in state() ? state().address + location.hash : location.href);
})();
