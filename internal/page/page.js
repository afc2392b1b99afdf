for (const tree of document.querySelectorAll(".tree")) {
  tree.querySelector(".controls").hidden = false;
  for (const button of tree.querySelectorAll("button[data-open]")) {
    button.addEventListener("click", () => {
      for (const branch of tree.querySelectorAll("details")) {
        branch.open = button.dataset.open === "true";
      }
    });
  }
}
