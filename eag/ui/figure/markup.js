// The elements of the figure. Only the sliders, the curves, the picture and the result show; menus
// have the rest. What has `data-action` needs a host that can start another race.
import { menu, moreMenu } from "../shared/page/menu.js";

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
  <label class="race-scale" hidden>Horizontal axis <select aria-label="Horizontal axis"></select></label>
  <label>Show the spread of the runs <input class="spread" type="checkbox"></label>
  <div class="bar race-saving">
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
  <div class="race-panels">
    <div class="bar race-heading">
      <h2 hidden><span>Race on</span> </h2>
      <p class="race-facts"></p>
      <button class="play quiet">Pause</button>
      <div class="race-rivals" hidden>${menu("Rivals", "")}</div>
      ${moreMenu(MORE)}
    </div>
    <div class="race-sliders"></div>
    <div class="race-curves">
      <div class="race-plot"></div>
      <div class="race-gap" hidden>${menu("Why?", WHY)}</div>
    </div>
    <div class="race-result">
      <p class="race-means" hidden></p>
      <span class="race-sentence" role="status"></span>
    </div>
    <figure class="race-model"></figure>
  </div>`;
