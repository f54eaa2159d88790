import ipaddr from 'ipaddr.js';
import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';
import { InputError } from '../input-error.ts';

/** Decides whether an IP address may be connected to. */
export type AddressRule = (address: string) => boolean;

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');

/** Whether an IP address is on the public internet: a post's markup must not make us reach into the user's network. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  if (parsed.kind() === 'ipv4') return parsed.range() === 'unicast';
  // A network with only IPv6 reaches IPv4 hosts through this prefix.
  if (parsed.match(NAT64)) return isPublicAddress(parsed.toByteArray().slice(-4).join('.'));
  return parsed.match(GLOBAL_IPV6) && parsed.range() === 'unicast';
}

const refusal = (host: string): InputError => new InputError(`refused, as ${host} is a private address`);

/** Refuses what is not HTTP, and hosts written as a forbidden IP address, for which Node does no look-up. */
export function checkUrl(url: URL, isAllowed: AddressRule): void {
  if (!/^https?:$/.test(url.protocol)) throw new InputError(`refused, as ${url.protocol} is not HTTP`);
  const host = url.hostname.replace(/^\[|]$/g, '');
  if (ipaddr.isValid(host) && !isAllowed(host)) throw refusal(host);
}

/** A DNS look-up for sockets. It checks the very addresses that are then connected to, so they cannot change between. */
export function guardedLookup(isAllowed: AddressRule): LookupFunction {
  return (host, options, callback) =>
    lookup(host, { ...options, all: true }, (error, addresses) => {
      if (error) callback(error, []);
      else if (!addresses.every(({ address }) => isAllowed(address))) callback(refusal(host), []);
      else if (options.all) callback(null, addresses);
      else callback(null, addresses[0]!.address, addresses[0]!.family);
    });
}
