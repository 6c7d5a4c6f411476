// Scenarios as one file: a backup, or a plan on its way to another tablet.
import * as v from 'valibot';
import { t } from '../messages';
import { Refusal } from '../foundry/refusal';
import { hashOf } from '../foundry/hash';
import { FORMAT_VERSION, migrated } from './migrate';
import type { SavedScenario } from './saved';
import { damageIn } from './shape';

/** A string cannot be much longer in any browser. */
export const MOST_BACKUP_BYTES = 400_000_000;

export interface Backup {
  /** In milliseconds since 1970. */
  madeAt: number;
  scenarios: SavedScenario[];
  /** How to read spreadsheets, by the signature of their headings. */
  mappings: [string, object][];
}

export interface ReadBackup extends Backup {
  /** Why each scenario that is missing from `scenarios` was left out. */
  faults: string[];
}

/** What JSON cannot hold is written as `{ "$": KIND, "is": VALUE }`. No stored object has these two fields. */
function packed(_: string, value: unknown): unknown {
  if (value instanceof Float64Array) return { $: 'Float64Array', is: [...value] };
  if (value instanceof Int32Array) return { $: 'Int32Array', is: [...value] };
  return typeof value === 'number' && !Number.isFinite(value) ? { $: 'number', is: String(value) } : value;
}

function unpacked(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || !value || !('$' in value && 'is' in value)) return value;
  if (value.$ === 'number') return Number(value.is);
  if (!Array.isArray(value.is)) return value;
  return value.$ === 'Int32Array' ? Int32Array.from(value.is) : Float64Array.from(value.is);
}

export function writeBackup({ madeAt, scenarios, mappings }: Backup): string {
  const entries = scenarios.map((scenario) => {
    const text = JSON.stringify(scenario, packed);
    return `{"checksum":"${hashOf(text)}","scenario":${text}}`;
  });
  return `{"format":"pourplan-backup","version":${FORMAT_VERSION},"madeAt":${madeAt},"mappings":${JSON.stringify(mappings)},"scenarios":[\n${entries.join(',\n')}\n]}\n`;
}

const headSchema = v.object({
  format: v.literal('pourplan-backup'),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});
const bodySchema = v.object({
  madeAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8e15)),
  mappings: v.array(v.tuple([v.string(), v.looseObject({})])),
  scenarios: v.array(v.unknown()),
});
const entrySchema = v.object({ checksum: v.string(), scenario: v.unknown() });

/** A damaged scenario is left out, and the others are read. @throws Refusal where none can be. */
export function parseBackup(text: string): ReadBackup {
  const words = t.backup.faults;
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, ''), unpacked);
  } catch (cause) {
    throw new Refusal(text.slice(0, 200).includes('pourplan-backup') ? words.cutShort : words.otherFile, {
      cause,
    });
  }
  if (!v.is(headSchema, json))
    throw new Refusal(
      v.is(v.object({ format: v.literal('pourplan-shop') }), json) ? words.shopFile : words.otherFile,
    );
  if (json.version > FORMAT_VERSION) throw new Refusal(words.newer(json.version, FORMAT_VERSION));
  if (!v.is(bodySchema, json)) throw new Refusal(words.cutShort);

  const backup: ReadBackup = { madeAt: json.madeAt, mappings: json.mappings, scenarios: [], faults: [] };
  for (const [index, entry] of json.scenarios.entries()) {
    const { checksum, scenario } = v.is(entrySchema, entry) ? entry : { checksum: '', scenario: undefined };
    const name = v.is(v.object({ name: v.string() }), scenario) ? scenario.name : String(index + 1);
    const current = migrated(scenario, json.version) as SavedScenario;
    const field = damageIn(current);
    if (field) backup.faults.push(words.damaged(name, field));
    else if (hashOf(JSON.stringify(scenario, packed)) !== checksum) backup.faults.push(words.changed(name));
    else if (!backup.scenarios.some(({ id }) => id === current.id)) backup.scenarios.push(current);
  }
  if (backup.scenarios.length === 0) throw new Refusal(backup.faults[0] ?? words.empty);
  return backup;
}
