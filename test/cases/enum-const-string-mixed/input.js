export const Door = { Unknown: "", Open: "door.open", "half-shut": "door.half" };
export const Reply = { Refused: 0, Deferred: "later" };
export const Maker = { Local: 41, Imported: "abroad" };
export function callLift(...values) {
  globalThis.lastCall = JSON.stringify(values);
  return values[0] < 0 ? 0 : "later";
}
export const openDoor = () => Door.Open;
