export class TrackList {
  title = "";
  rename(title) {
    this.title = title;
    return this;
  }
  duplicate() {
    return Object.assign(new this.constructor(), this);
  }
  isPlaylist() {
    return this instanceof Playlist;
  }
  mustBeOpen() {}
  describe(width) {
    return this.title.slice(0, width);
  }
  each(visit) {
    visit.call(this, this.title);
  }
}
export class Playlist extends TrackList {
  shuffle() {
    return this.rename([...this.title].reverse().join(""));
  }
}
export const isTrackList = (value) => value instanceof TrackList;
export function check() {}
