function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const button = (name, onclick) => element('button', { onclick }, name);
const bikesText = ({ bikes }) => (bikes === 1 ? '1 bike' : `${bikes} bikes`);

export function createView(root, actions) {
  root.innerHTML = '<p role="alert"></p><div class="hold"></div><div class="screen"></div>';
  const [message, panel, screen] = root.children;
  const timer = element('strong', {});
  timer.setAttribute('role', 'timer');
  const counts = new Map();
  let submit;

  function count(station) {
    counts.set(station.id, element('span', { className: 'count' }, bikesText(station)));
    return counts.get(station.id);
  }

  return {
    say(text) {
      message.textContent = text;
    },

    showList(stations) {
      const row = (station) =>
        element('li', {}, button(station.name, () => actions.open(station.id)), count(station));
      screen.replaceChildren(element('h2', {}, 'Stations'), element('ul', {}, ...stations.map(row)));
    },

    showStation(station) {
      const name = element('input', {});
      submit = element('button', {}, 'Reserve');
      const form = element('form', {}, element('label', {}, 'Your name', name), submit);
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        actions.reserve(name.value.trim());
      });
      screen.replaceChildren(element('h2', {}, station.name), count(station), form);
    },

    showBikes(station) {
      counts.get(station.id)?.replaceChildren(bikesText(station));
    },

    allowReserving(allowed) {
      submit.disabled = !allowed;
    },

    showHold(hold) {
      panel.replaceChildren();
      if (!hold) return;
      const text = element('p', {}, `${hold.bike} is held at ${hold.stationName}`);
      panel.append(text, timer, button('Cancel', actions.cancel));
    },

    showTimeLeft(seconds) {
      timer.textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
    },
  };
}
