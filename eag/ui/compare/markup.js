// The elements of a race. Only the curves, the picture and the result show; menus have the rest.
import { create } from "../shared/page/elements.js";
import { menu, moreMenu } from "../shared/page/menu.js";
import { part } from "../shared/pictures/sheet.js";

const MORE = `
  <div class="bar">
    <button class="replay" title="Play the same runs from the start">Replay</button>
    <button data-action="new-seeds" title="Race again with other random numbers">New seeds</button>
    <button data-action="pin" title="Keep these curves as faint lines" disabled>Pin</button>
    <button data-action="unpin" hidden>Clear pins</button>
  </div>
  <label>Pace
    <select class="pace" aria-label="Pace">
      <option value="0.3">Slow</option><option value="1" selected>Normal</option>
      <option value="4">Fast</option><option value="1000">At once</option>
    </select>
  </label>
  <label class="race-scale">Horizontal axis <select data-action aria-label="Horizontal axis"></select></label>
  <label>Show the spread of the runs <input class="spread" type="checkbox"></label>
  <div class="bar">
    Save
    <button data-saves=".race-plot" data-format="SVG">Chart as SVG</button>
    <button data-saves=".race-plot" data-format="PNG">Chart as PNG</button>
    <button data-saves=".model-stage > :not([hidden])" data-format="PNG">Picture as PNG</button>
  </div>
  <p><span class="race-caption"></span> <span class="status race-status"></span></p>
  <p class="film-caption"></p>`;

const WHY = `<p class="race-why"></p><div class="bar"><button data-action="other-reading"></button></div>`;

export const MARKUP = `
  <p class="race-waiting" role="status" hidden></p>
  <div class="panels">
    <figure class="race-curves">
      <div class="bar race-heading">
        <h2 hidden></h2>
        <button class="play quiet">Pause</button>
        <div class="race-rivals" hidden>${menu("Rivals", "")}</div>
        ${moreMenu(MORE)}
      </div>
      <div class="race-plot"></div>
    </figure>
    <div class="race-result">
      <p class="race-means" hidden></p>
      <span class="race-sentence" role="status"></span>
      <div class="race-gap" hidden>${menu("Why?", WHY)}</div>
    </div>
    <figure class="race-model"></figure>
  </div>`;

/**
 * The menu's buttons press those of the pictures, which compare.css hides.
 * @param {HTMLElement} element
 */
export function connectSaving(element) {
  for (const button of element.querySelectorAll("button")) {
    const { saves, format } = button.dataset;
    if (saves) button.onclick = () => part(element, `${saves} [title$=${format}]`).click();
  }
}

/**
 * @param {HTMLElement} element
 * @param {import("./payloads.js").Rival[]} rivals
 * @param {(action: { rivals: string }) => void} act
 */
export function showRivals(element, rivals, act) {
  const [look, panel] = [JSON.stringify(rivals), part(element, ".menu-panel")];
  if (look === element.dataset.look) return; // or a tick that is on its way would be undone
  element.dataset.look = look;
  element.hidden = !rivals.length;
  if (panel.children.length !== rivals.length) panel.replaceChildren(...rivals.map(rivalRow));
  const boxes = [...panel.querySelectorAll("input")];
  for (const [place, box] of boxes.entries()) {
    box.checked = rivals[place].isChosen;
    box.onchange = () => {
      const chosen = rivals.filter((_, other) => boxes[other].checked);
      if (chosen.length) act({ rivals: chosen.map(({ key }) => key).join() });
      else box.checked = true; // a race needs one
    };
  }
}

/** @param {import("./payloads.js").Rival} rival */
function rivalRow({ title, gist, meaning }) {
  const row = Object.assign(create("label"), { title: meaning });
  const box = Object.assign(create("input"), { type: "checkbox" });
  row.append(box, create("b", "", title), create("span", "", ` ${gist}`));
  return row;
}
