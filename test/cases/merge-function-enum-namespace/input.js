export function beep(...tones) {
  beep.volume = tones.length > 0 ? tones[0].pitch * tones[0].shape.attack : 1;
}
beep.mute = function () {
  this.volume = 0;
};
export const Pitch = { Low: 1, High: 2, Shrill: 3, parse: (text) => Pitch[text] };
