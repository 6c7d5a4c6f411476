// A station as one part of the address, which is also how the device remembers it.
import { stationsOf, type Station } from '../../foundry/floor/job';
import type { Scenario } from '../../foundry/scenario';
import { DEPARTMENTS, type Department } from '../../foundry/tickets';

export const HISTORY = 'history';
export const CHOICE = 'places';

export const historyOf = (department: Department): string => `${HISTORY}-${department}`;

export function addressOf({ department, place }: Station): string {
  return new URLSearchParams({ [department]: place }).toString();
}

export function stationAt(scenario: Scenario, address: string | undefined): Station | undefined {
  return DEPARTMENTS.flatMap((department) => stationsOf(scenario, department)).find(
    (station) => addressOf(station) === address,
  );
}
