interface Particle {
  id: number;
  x: number;
  y: number;
  z: number;
  speed: number;
  heading: number;
  mass: number;
  age: number;
  alive: boolean;
  name: string;
}

declare const particles: {
  readonly first: Particle;
  weigh(particle: Particle): number;
};
