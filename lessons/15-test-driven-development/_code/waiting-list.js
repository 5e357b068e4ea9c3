export function createWaitingList() {
  const waiting = [];

  return {
    join(rider) {
      if (waiting.some(({ name }) => name === rider.name)) return;
      waiting.push(rider);
    },

    offerBike() {
      if (waiting.length === 0) return null;
      const member = waiting.findIndex((rider) => rider.member);
      const [rider] = waiting.splice(Math.max(member, 0), 1);
      return rider.name;
    },
  };
}
