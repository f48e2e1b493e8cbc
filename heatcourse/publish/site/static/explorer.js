// Sliders over precomputed frames. heatcourse/chapter/explorers/html_frames.py writes the markup and the data.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  for (const root of document.querySelectorAll(".hc-explorer")) {
    const { texts, pool, frames } = JSON.parse(root.querySelector("script").textContent);
    const controls = [...root.querySelectorAll("input, select")];
    const targets = root.querySelectorAll(".hc-marks, .hc-readouts");

    const redraw = () => {
      let index = 0;
      controls.forEach((control, n) => {
        index = index * texts[n].length + Number(control.value);
        if (control.type === "range") {
          control.nextElementSibling.textContent = texts[n][control.value];
          control.setAttribute("aria-valuetext", texts[n][control.value]);
        }
      });
      frames[index].forEach((group, n) => {
        targets[n].innerHTML = group.map((item) => pool[item]).join("");
      });
    };

    for (const control of controls) {
      control.disabled = false;
      control.addEventListener("input", redraw);
    }
  }
});
