const byId = (id) => document.getElementById(id);
const steps = document.querySelectorAll("template");
const slider = byId("slider");
let timer = null;

function show(wanted) {
  const step = Math.min(Math.max(wanted, 0), steps.length - 1);
  const [picture, words] = steps[step].content.cloneNode(true).children;
  byId("picture").replaceChildren(...picture.childNodes);
  byId("words").replaceChildren(...words.childNodes);
  slider.value = step;
  byId("place").value = step > slider.dataset.steps ? "Finished" : `Step ${step} of ${slider.dataset.steps}`;
}

function pause() {
  clearInterval(timer);
  timer = null;
  byId("play").textContent = "Play";
}

function go(step) {
  pause();
  show(step);
}

function toggle() {
  if (timer !== null) return pause();
  if (slider.value === slider.max) show(0);
  byId("play").textContent = "Pause";
  timer = setInterval(() => (slider.value === slider.max ? pause() : show(slider.valueAsNumber + 1)), 1200);
}

const back = () => go(slider.valueAsNumber - 1);
const forward = () => go(slider.valueAsNumber + 1);
const keys = {
  ArrowLeft: back, PageUp: back, ArrowRight: forward, PageDown: forward,
  Home: () => go(0), End: () => go(steps.length), " ": toggle,
};

byId("back").onclick = back;
byId("forward").onclick = forward;
byId("play").onclick = toggle;
slider.oninput = () => go(slider.valueAsNumber);
addEventListener("keydown", (event) => {
  const worksButton = event.key === " " && event.target instanceof HTMLButtonElement;
  if (Object.hasOwn(keys, event.key) && !worksButton && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    keys[event.key]();
  }
});
show(parseInt(location.hash.slice(1), 10) || 0);
