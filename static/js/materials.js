// Keeps the address, and the links that switch units, in step with the search on the page.
document.addEventListener("htmx:afterRequest", (event) => {
  if (!event.detail.successful) return;
  const query = new URLSearchParams(new FormData(document.getElementById("material-search")));
  history.replaceState(null, "", `?${query}`);
  query.delete("units");
  for (const link of document.querySelectorAll('.masthead a[href^="/units/"]')) {
    link.search = new URLSearchParams({ next: `${location.pathname}?${query}` });
  }
});

for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, () => {
    document.getElementById("material-status").textContent = "No answer from the server: this list is out of date.";
  });
}
