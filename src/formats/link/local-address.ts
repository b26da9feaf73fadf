const LOCAL_NAME = /^[^.:]+$|\.(?:localhost|local|lan|home|internal|home\.arpa|fritz\.box)$/;
/** Loopback, and the private and link-local ranges of RFC 1918, 3927 and 4193. */
const LOCAL_NUMBER =
  /^(?:(?:0|10|127)\.\d+|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))\.\d+\.\d+$|^\[(?:::1?\]|f[cd]\w\w:|fe80:)/;

/** True for a host that only this computer, or its own network, can reach. */
export function isLocalHost(hostname: string): boolean {
  return LOCAL_NAME.test(hostname) || LOCAL_NUMBER.test(hostname);
}
