// "Use as body" changes the calculation that this tab last showed, if there is one, and not an example.
for (const link of sessionStorage.getItem("calculation") ? document.querySelectorAll("a[data-body]") : []) {
  const target = new URL(sessionStorage.getItem("calculation"), location);
  const name = `material${link.dataset.body}`;
  target.searchParams.set(name, new URL(link.href).searchParams.get(name));
  target.searchParams.set(`picked${link.dataset.body}`, ""); // so the library's numbers replace the old ones
  link.href = target;
}
