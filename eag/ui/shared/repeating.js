// A rerun or a lost connection can swallow what a view sends, so it is sent until it is heard.
const SEND_AGAIN_MS = 2000;

export class Repeating {
  timer = 0;

  get isOn() {
    return Boolean(this.timer);
  }

  /**
   * @param {() => void} send which is called now, and again until `stop` or the next `start`
   * @param {() => boolean} mayRepeat
   */
  start(send, mayRepeat = () => true) {
    this.stop();
    this.timer = setInterval(() => mayRepeat() && send(), SEND_AGAIN_MS);
    send();
  }

  stop() {
    clearInterval(this.timer);
    this.timer = 0;
  }
}
