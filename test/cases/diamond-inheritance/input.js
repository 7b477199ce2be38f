export function register(device) {
  device.registered = (device.registered ?? 0) + 1;
}
