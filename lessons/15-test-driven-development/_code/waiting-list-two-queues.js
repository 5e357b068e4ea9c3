export function createWaitingList() {
  const members = new Set();
  const others = new Set();

  return {
    join({ name, member }) {
      if (!members.has(name) && !others.has(name)) (member ? members : others).add(name);
    },

    offerBike() {
      const [name = null] = [...members, ...others];
      members.delete(name);
      others.delete(name);
      return name;
    },
  };
}
