// "Try it" on the API's reference page.
for (const fold of document.querySelectorAll(".try")) {
  const form = fold.querySelector("form");
  const [button, status, answer] = ["button", "output", ".answer"].map((part) => form.querySelector(part));
  fold.hidden = false;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (button.ariaDisabled) return;
    button.ariaDisabled = "true";
    status.value = "Waiting …";
    answer.hidden = true;
    try {
      const response = await fetch(form.action, {
        method: form.dataset.method,
        headers: { "Content-Type": "application/json" },
        body: form.querySelector("textarea")?.value,
      });
      answer.textContent = JSON.stringify(await response.json(), null, 2);
      answer.hidden = false;
      status.value = `Status ${response.status}`;
    } catch {
      status.value = "The server did not answer. Try again.";
    }
    button.ariaDisabled = null;
  });
}
