// A student's homework, and their say in whether the teacher sees their notes.
import { create, part } from "../shared/page/elements.js";
import { link } from "./link.js";
import { goTo } from "./places.js";

export const HOMEWORK_LIST = `
  <section class="homework-list students" hidden>
    <h2>Homework</h2><ul></ul>
    <p class="sharing"></p><div class="bar"><button class="agree"></button></div>
  </section>`;
const WHAT =
  "your prediction, its result and any sentence that you wrote in each lesson that is set as homework";

export class HomeworkList {
  /**
   * @param {HTMLElement} element which holds the markup
   * @param {import("./desk.js").Attempt} attempt
   */
  constructor(element, attempt) {
    this.element = part(element, ".homework-list");
    this.look = "";
    part(this.element, ".agree").onclick = () =>
      attempt(() => link.do("agree", { shares: !link.state?.sharesNotes }));
  }

  /** @param {import("./payloads.js").ClassState} state */
  draw({ homework, sharesNotes, isOpen }) {
    const { element } = this;
    element.hidden = !homework.length || isOpen;
    if (JSON.stringify([homework, sharesNotes]) === this.look) return;
    this.look = JSON.stringify([homework, sharesNotes]);
    const items = homework.map(({ lesson, title, due, note }) => {
      const item = create("li");
      item.appendChild(create("button", "", title)).onclick = () =>
        goTo(`lessons?lesson=${encodeURIComponent(lesson)}`);
      item.append(create("small", "", note ? "✓ handed in" : `due on ${due}`));
      return item;
    });
    part(element, "ul").replaceChildren(...items);
    part(element, ".sharing").textContent = sharesNotes
      ? `Your teacher sees ${WHAT}. There is nothing else to hand in.`
      : `To hand it in, share your notes. Your teacher then sees ${WHAT}, and nothing else.`;
    const agree = part(element, ".agree");
    agree.textContent = sharesNotes ? "Stop, and take them back" : "Share my notes";
    agree.classList.toggle("primary", !sharesNotes);
  }
}
