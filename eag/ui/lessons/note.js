// Puts a lesson's prediction and result into the notes, and has the box for its sentence.
import { part, say } from "../shared/page/elements.js";
import { notebook } from "../shared/teaching/notebook.js";

const LONGEST_SENTENCE = 1000;
const MARKUP = `
  <label hidden><span class="prompt"></span>
    <textarea rows="2" maxlength="${LONGEST_SENTENCE}" placeholder="What you write here goes into My notes."></textarea></label>
  <p class="warning" role="status"></p>`;

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "lesson-note";
    element.innerHTML = MARKUP;
    this.element = element;
    this.box = /** @type {HTMLTextAreaElement} */ (part(element, "textarea"));
    /** @type {import("./payloads.js").LessonNote | null} */
    this.lesson = null;
    this.box.oninput = () => {
      if (!this.lesson) return;
      const { name, title, prompt } = this.lesson;
      notebook.note(name, { title, prompt, sentence: this.box.value });
    };
    this.onNotes = () => this.show();
    notebook.addEventListener("change", this.onNotes);
  }

  /** @param {import("./payloads.js").LessonNote} lesson */
  update(lesson) {
    const { name, title, question, prediction, answer, isOwn, result } = lesson;
    this.lesson = lesson;
    // A second prediction comes after the result, and one in a link is somebody else's.
    if (isOwn && !notebook.noteOn(name).prediction)
      notebook.note(name, { title, question, prediction, answer });
    const isHeld = document.documentElement.classList.contains("experiment-held");
    if (result && !isHeld && notebook.noteOn(name).prediction)
      notebook.note(name, { ...result, figure: Object(result.figure) });
    part(this.element, "label").hidden =
      !lesson.prompt || !(lesson.isDue || notebook.noteOn(name).sentence);
    say(part(this.element, ".prompt"), `**Write it down.** ${lesson.prompt}`);
    this.show();
  }

  show() {
    if (!this.lesson) return;
    const { sentence, prediction } = notebook.noteOn(this.lesson.name);
    if (this.box.value !== sentence) this.box.value = sentence;
    part(this.element, ".warning").textContent = sentence || prediction ? notebook.warning : "";
  }

  close() {
    notebook.removeEventListener("change", this.onNotes);
  }
}
