/**
 * The parts that need Node: zone files and streams.
 * @module tempogram/node
 */
export { zoneinfoZones } from '../node/zoneinfo.ts';
export { createLogStream } from '../node/log-stream.ts';
