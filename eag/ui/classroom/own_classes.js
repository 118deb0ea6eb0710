// The classes that this browser's keys can steer, each one click away.
import { counted, create } from "../shared/page/elements.js";
import { link } from "./link.js";

/**
 * @param {HTMLElement} element whose lists are filled
 * @param {import("./desk.js").Attempt} attempt
 */
export async function listOwnClasses(element, attempt) {
  const own = (await link.knownClasses()).filter(({ isTeacher }) => isTeacher);
  own.sort((one, other) => (one.name || one.code).localeCompare(other.name || other.code));
  for (const list of element.querySelectorAll(".own-classes")) {
    const buttons = own.map(({ code, name, students, deletedOn }) => {
      const button = create("button");
      const about = `${counted(students, "student")}, kept until ${deletedOn}`;
      button.append(
        create("bdi", "", name ? `${name} (${code})` : code),
        create("small", "", about),
      );
      button.ariaCurrent = `${code === link.code}`;
      button.onclick = () => {
        button.closest("details")?.removeAttribute("open");
        attempt(() => link.enter(code, link.keyFor(code)));
      };
      return button;
    });
    list.replaceChildren(...buttons);
  }
}
