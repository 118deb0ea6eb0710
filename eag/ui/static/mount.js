// Streamlit calls this whenever the data or the theme changes; the View is made only once.
const mounted = new WeakMap();

export default function ({ parentElement, data, setTriggerValue }) {
  if (!mounted.has(parentElement)) {
    const element = parentElement.appendChild(document.createElement("div"));
    const slot = {};
    slot.view = import(new URL(`eag-static/${data.view}.js`, location.href).href).then(
      ({ View }) => new View(element, (action) => slot.trigger("action", action)),
    );
    mounted.set(parentElement, slot);
  }
  const slot = mounted.get(parentElement);
  slot.trigger = setTriggerValue;
  slot.view.then((view) => {
    const [red] = getComputedStyle(document.querySelector(".stApp")).color.match(/\d+/g);
    view.update(data.data, { dark: red > 128 });
  });
  return () => slot.view.then((view) => view.close?.());
}
