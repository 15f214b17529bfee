// The busy indicator of a PDF, forms that must not be sent twice, and the share link's button.
(() => {
  "use strict";
  const byId = (id) => document.getElementById(id);

  function announce(text, kind) {
    const line = Object.assign(document.createElement("p"), { className: `notice ${kind}`, textContent: text });
    byId("pdf-status").replaceChildren(line);
  }

  function fileName(response) {
    const header = response.headers.get("Content-Disposition");
    const encoded = header.match(/filename\*=utf-8''(.+)/i);
    return encoded ? decodeURIComponent(encoded[1]) : header.match(/filename="(.+)"/)[1];
  }

  async function download(form) {
    const response = await fetch(`${form.action}?${new URLSearchParams(new FormData(form))}`);
    if (response.redirected) return location.reload(); // to the sign-in page
    if (!response.ok) {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      return announce(page.querySelector("main p")?.textContent ?? `Error ${response.status}.`, "error");
    }
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await response.blob());
    link.download = fileName(response);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    announce(`${link.download} is ready.`, "success");
  }

  document.addEventListener("submit", async (event) => {
    const form = event.target;
    if (!form.matches("[data-pdf], [data-once]")) return;
    if (form.ariaBusy) return event.preventDefault();
    form.ariaBusy = "true";
    if (form.matches("[data-once]")) {
      form.querySelector(".busy")?.append(form.dataset.once);
      return;
    }
    event.preventDefault();
    announce("Making the PDF. This takes about a second for each calculation.", "busy");
    await download(form).catch(() => announce("The server did not answer. Try again.", "error"));
    form.ariaBusy = null;
  });

  // Back may bring a page out of the browser's memory as it was left.
  addEventListener("pageshow", () => {
    for (const form of document.querySelectorAll("[data-once]")) {
      form.ariaBusy = null;
      form.querySelector(".busy")?.replaceChildren();
    }
  });

  const copy = byId("copy-share-link");
  if (copy && navigator.clipboard) {
    copy.hidden = false;
    copy.addEventListener("click", () => {
      byId("share-link").select();
      navigator.clipboard.writeText(byId("share-link").value).then(() => (copy.textContent = "Link copied"), () => {});
    });
  }
})();
