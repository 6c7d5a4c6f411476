import type { Summary } from '../../sheets/summary';
import { allOf, anyOf, counted, kg, mass, number, plural, quoted } from '../format';

const SEE_HELP = 'See pourplan --help.';

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file. Check its name and its folder.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'You have no permission to read the file.',
};

const NO_FOLDER = 'Its folder does not exist. Make it, or choose another.';
const WRITE_ERRORS: Record<string, string> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'You have no permission to write there. Choose another place.',
  EBUSY: 'Another program has it open. Close it there.',
};

export const cli = {
  help: `Pourplan plans production for sand foundries.

Usage
  pourplan [serve] [--port N]     Serve the app on localhost.
  pourplan import FILE            Print the orders of a spreadsheet, and its bad rows.
  pourplan plan all FILE          The one plan: moulds, heats, loads, grinding lists and every line's date.
  pourplan plan melt FILE         Plan the heats for an order spreadsheet.
  pourplan plan treat FILE        Plan heat-treatment loads for an order spreadsheet.
  pourplan plan grind FILE        Share out the grinding for an order spreadsheet.
  pourplan plan shop FILE         Schedule the whole shop for an order spreadsheet.
  pourplan solve PROBLEM.json     Plan a problem that is given as JSON.
  pourplan --help | --version

Flags of import and plan
  --today YYYY-MM-DD   The day to count from (default: today).
  --sheet NAME         The sheet that holds the orders.
  --column FIELD=HEADING   The column of a field, such as alloy=Spec. Repeat it for more.
  --dates dmy|mdy      Day or month first, where the dates leave it open.
  --decimal point|comma    The decimal mark, where the numbers leave it open.
  --unit U             kg, t, lb, g, C or F, for columns that name no unit.
  --total HEADING      This weight is that of a whole line. --each HEADING: of one piece.
  --quantity ordered|open  Whether the quantity counts all pieces ordered, or those still open.
  --swapped yes|no     Whether a spreadsheet has swapped day and month in half of a column.
  --fill-down yes|no   Whether an empty order number or customer is the one above it.
  --encoding E         The code page of a text file, such as windows-1250 or gb18030.

Flags of plan
  --shop SHOP.json     The shop: furnaces, families, flasks and calendar.
  --furnace KG         Instead of --shop: a furnace in a typical shop. Repeat it for more.
  --out FILE           Also write the plan as FILE.xlsx or FILE.csv.

Flags of plan all
  --pick P, --lead-days N   As below. The default pick is on-time.

Flags of plan melt (default: one working day)
  --days N             Plan the next N working days.
  --whole-book         Pour everything in the fewest heats.
  --aim on-time        Plan the whole book for the fewest late lines, and print the days asked for.
                       Without it, each day pours the most priority × kg (--aim value).
  --lead-days N        Working days from pouring to delivery, in place of each line's route.

Flags of plan shop
  --weeks 2|4          Only the orders due within so many weeks (default: all).
  --pick P             The schedule to give in full: balanced (default), fastest, on-time or least-carbon.

Flags of plan and solve
  --method M           auto (default), or a published method, such as ibba or hgwoa.
  --ms N               The time for the whole plan, in milliseconds.
  --iterations N       Instead of --ms: the same seed and workers give the same plan.
  --seed N             Default: 1.
  --workers N          Default: one for each core.

Results go to standard output as JSON, and messages to standard error.
Ctrl-C ends a search and prints the best plan so far.
Exit 0: done, also where some rows had problems. Exit 2: refused, or a flag must settle a question.`,

  unknownCommand: (command: string, commands: string[]): string =>
    `There is no command ${quoted(command)}. Choose ${anyOf(commands)}. ${SEE_HELP}`,
  unknownPlanner: (planner: string | undefined, planners: string[]): string =>
    `${planner === undefined ? 'The planner is missing' : `There is no planner ${quoted(planner)}`}. Write pourplan plan ${planners.join('|')} FILE.`,
  unknownFlag: (flag: string, flags: string[]): string =>
    `There is no flag ${flag} here. This command takes ${allOf(flags.map((name) => `--${name}`))}. ${SEE_HELP}`,
  needsValue: (flag: string): string => `--${flag} needs a value. ${SEE_HELP}`,
  takesNoValue: (flag: string): string => `--${flag} takes no value. ${SEE_HELP}`,
  givenTwice: (flag: string): string => `--${flag} is given more than once. Keep one.`,
  eitherFlag: (first: string, second: string): string => `Give either --${first} or --${second}, not both.`,
  wrongValue: (flag: string, value: string, wanted: string): string =>
    `--${flag} is ${quoted(value)}. It must be ${wanted}.`,
  kilograms: (most: number): string =>
    `a weight from 1 to ${most} kg, written like 360 or 1250.5, with no thousands mark`,
  missingFile: `The file to read is missing. ${SEE_HELP}`,
  extraArgument: (argument: string): string =>
    `${quoted(argument)} is one argument too many. Put quotation marks around a file name that has spaces. ${SEE_HELP}`,
  unreadable: (code: string): string => FILE_ERRORS[code] ?? `The file cannot be read (${code}).`,
  endingIn: (extensions: readonly string[]): string =>
    `a file name that ends in ${anyOf(extensions.map((extension) => `.${extension}`))}`,
  unwritable: (path: string, code: string): string =>
    `${path} cannot be written. ${WRITE_ERRORS[code] ?? `Choose another place (${code}).`}`,
  outIsInput: (path: string): string => `--out would overwrite the input file ${path}. Choose another name.`,
  wrote: (path: string): string => `Wrote ${path}.`,

  notBuilt: 'The app is not built. Run "npm run build" in the Pourplan folder.',
  portTaken: (port: number): string =>
    `Port ${port} is in use. If Pourplan is already running, open http://localhost:${port}/. Otherwise choose another port with --port N.`,
  cannotListen: (port: number, code: string): string =>
    `Port ${port} cannot be opened (${code}). Choose another with --port N.`,
  serving: (port: number): string => `Pourplan is at http://localhost:${port}/ (Ctrl-C stops it).`,

  read: (orders: number, badRows: number): string =>
    `Read ${counted(orders, 'order line')}${badRows > 0 ? `, and left out ${counted(badRows, 'row')} with problems` : ''}.`,
  understood: ({ pieces, kg: totalKg, heaviest, due }: Summary): string =>
    `${counted(pieces, 'piece')}, ${mass(totalKg)}. Heaviest casting: ${heaviest.name}, ${kg(heaviest.kg)}.${due ? ` Due ${due.first === due.last ? due.first : `from ${due.first} to ${due.last}`}.` : ''}`,
  notAWeight: (flag: string, heading: string): string =>
    `--${flag} names ${quoted(heading)}, which is not read as a weight. Add --column pieceKg=HEADING or pouredKg=HEADING for it.`,
  answer: (flag: string, label: string): string => `  ${flag}   ${label}`,
  settle: 'Run the command again with the flag that is right.',
  fieldAndHeading: (fields: string[]): string => `FIELD=HEADING, where FIELD is ${anyOf(fields)}`,
  noSuchColumn: (flag: string, heading: string, headings: string[]): string =>
    `--${flag} names ${quoted(heading)}, but the columns are ${allOf(headings.map(quoted))}. Give a heading or a column’s letter.`,
  noSuchSheet: (sheet: string, sheets: string[]): string =>
    `There is no sheet ${quoted(sheet)}. ${sheets.length > 0 ? `Choose ${anyOf(sheets.map(quoted))}.` : 'The file has no sheets, so leave out --sheet.'}`,
  rowProblem: (row: number, column: string, message: string): string => `Row ${row}, ${column}: ${message}`,
  unreadColumns: (headings: string[]): string =>
    `${plural(headings.length, { one: 'This column is', other: 'These columns are' })} not read: ${allOf(headings.map(quoted))}.`,
  more: (count: number): string => `… and ${counted(count, { one: 'more', other: 'more' })}.`,

  assumed: 'Assumed (--shop or --furnace gives your own values):',
  saving: (bill: number, ofBill: number, carbonKg: number, laterLines: number): string =>
    `In the first week, timing by the tariff saves ${number(bill)} of a bill of ${number(ofBill)}, and ${number(carbonKg)} kg of CO₂, against starting everything as early as possible. ${laterLines === 0 ? 'No line is' : counted(laterLines, { one: 'line is', other: 'lines are' })} later for it.`,
  typicalWeek: (from: string): string => `From ${from} on, the tariff is its file's typical week.`,
  onTime: (lines: number, late: number, dueFirst?: number): string =>
    `${lines - late} of ${lines} ${plural(lines, { one: 'line', other: 'lines' })} ${plural(lines - late, { one: 'is', other: 'are' })} on time${dueFirst === undefined ? '' : `; ${lines - dueFirst} would be, going by due date`}.`,
  stopped: 'Stopped early. This is the best plan so far.',
  stoppedWithoutPlan: 'Stopped before there was a plan.',

  noOrders: 'There are no orders, so the plan has no heats.',
  noFurnaces: 'There are no furnaces, so the plan has no heats.',
  noRounds: 'The day has zero rounds, so the plan has no heats.',
  nothingPourable:
    'The plan has no heats: no order can be poured within the furnaces, minimum charges, flasks and daily limits.',
  planned: (heats: number, totalKg: number, leftOut: number): string =>
    `Planned ${counted(heats, 'heat')} with ${kg(totalKg)}${leftOut > 0 ? `; ${counted(leftOut, 'line')} left out in whole or in part (see leftOut)` : ''}.`,
  tooHeavy: (order: string, pouredKg: number, roomKg: number): string =>
    `Order ${quoted(order)} can never be poured: one piece takes ${kg(pouredKg)}, and the furnaces that may melt its family hold ${kg(roomKg)}.`,
  neverPoured: (order: string, why: string): string => `Order ${quoted(order)} can never be poured. ${why}`,
};
