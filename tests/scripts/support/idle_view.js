// A view that shows nothing, and acts when a test says so.
export class View {
  /**
   * @param {HTMLElement} _element
   * @param {(action: string) => void} act
   */
  constructor(_element, act) {
    this.act = act;
  }

  update() {}
}
