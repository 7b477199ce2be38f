// What values.d.ts declares. It does next to nothing, so that only the crossing is timed.
globalThis.particles = {
  first: {
    id: 1,
    x: 2,
    y: 3,
    z: 4,
    speed: 5,
    heading: 6,
    mass: 7,
    age: 8,
    alive: true,
    name: "dust",
  },
  weigh: (particle) => particle.id + particle.mass + particle.name.length,
};
