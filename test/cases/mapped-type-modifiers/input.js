export const BANDS = ["bass", "mid", "treble"];
export const applyPatch = (mixer, { title, gain = 1 }) => ({ title, gain: gain * mixer.mid });
