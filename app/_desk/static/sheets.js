// One click for a run of attestations. The reviewer sees each answer before the form is sent.
const button = document.getElementById("yes-to-all");
const blank = () => [...document.querySelectorAll("[data-attested]")].filter((select) => !select.value);

if (button && blank().length) {
  button.hidden = false;
  button.addEventListener("click", () => {
    const answered = blank();
    for (const select of answered) select.value = "yes";
    button.form.querySelector("[data-progress]").textContent = `Answered yes to ${answered.length} of them.`;
  });
}
