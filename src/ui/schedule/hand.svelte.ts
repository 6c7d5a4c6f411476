import { t } from '../../messages';
import { paragraph } from '../../messages/format';
import { linesByKey } from '../../foundry/order';
import {
  NO_MARKS,
  pinsWithout,
  type NamedTask,
  type ScheduleMarks,
  type StepName,
  type TaskPin,
} from '../../foundry/schedule-marks';
import { datesMoved, refusalOf, settingOfPlan, type Refused } from '../../plan/by-hand/tasks';
import { titleOf } from '../../planners/schedule/by-hand/explain';
import { TaskNames, withoutPin, withPin } from '../../planners/schedule/by-hand/marks';
import { momentOf } from '../../planners/schedule/clock';
import type { ScheduleView, ViewTask } from '../../planners/schedule/view';
import { planning } from '../shell/planning.svelte';
import { workspace } from '../shell/workspace.svelte';

export type Destination = Omit<NamedTask, 'steps'>;

/** What the user does by hand to the schedule that is shown. */
export class TaskHand {
  /** The subject of the dialog, and where it was dropped. */
  picked = $state.raw<{ step: StepName; to?: Destination }>();

  readonly marks: ScheduleMarks = $derived(workspace.current?.schedule ?? NO_MARKS);
  private readonly names = $derived.by(() => this.view && new TaskNames(this.view));
  readonly pinned = $derived.by(() => this.names!.pinned(this.marks.pins));
  private readonly book = $derived(workspace.current?.book ?? []);
  private readonly lines = $derived(linesByKey(this.book));
  private readonly setting = $derived(settingOfPlan(workspace.current!, planning.plan!));

  constructor(private readonly shown: () => ScheduleView | undefined) {}

  get view(): ScheduleView | undefined {
    return this.shown();
  }

  /** Why the schedule cannot be changed just now. */
  get hindrance(): string | undefined {
    if (planning.running) return t.tasks.waitForSearch;
    return planning.outdated || !planning.plan ? t.tasks.updateFirst : undefined;
  }

  named(task: ViewTask): NamedTask {
    return this.names!.of(task);
  }

  taskWith(step: StepName): ViewTask | undefined {
    return this.names?.taskWith(step);
  }

  titleOf(steps: readonly StepName[]): string {
    const [first] = steps as [StepName];
    const { id = '', part } = this.lines.get(first.line)?.order ?? { part: t.tasks.goneLine };
    return titleOf({
      stage: first.stage,
      line: first.line,
      order: id,
      part,
      lots: steps.length,
      heat: this.taskWith(first)?.heat,
    });
  }

  pick(task: ViewTask, to?: Destination): void {
    this.picked = { step: this.named(task).steps[0]!, to };
  }

  /** Only without a `hindrance`. */
  refusalOf(wanted: NamedTask): Refused | undefined {
    return refusalOf(this.setting, workspace.current!, wanted);
  }

  /** A move against which nothing speaks is made at once; any other is explained. */
  drop(task: ViewTask, to: Destination): void {
    const wanted = { ...this.named(task), ...to };
    if (this.hindrance || this.refusalOf(wanted)) this.pick(task, to);
    else void this.move(wanted);
  }

  /** Pins the task there, and has the search fit the rest around it. */
  async move(pin: NamedTask): Promise<void> {
    const before = planning.plan!;
    const title = this.titleOf(pin.steps);
    this.picked = undefined;
    workspace.change({ schedule: withPin(this.marks, pin) });
    const tell = workspace.undoOffer();
    await planning.start({ of: 'schedule', tickets: [], exact: true });
    const after = planning.plan;
    // The user may have stopped the search, undone the move or opened another scenario.
    if (!after || this.hindrance || !this.marks.pins.includes(pin)) return;
    const { later, earlier } = datesMoved(before, after);
    const isMissed = after.schedule.conflicts.some((conflict) => isOn(conflict.pin, pin.steps));
    const outcome = isMissed
      ? t.tasks.missed(title)
      : t.tasks.moved(title, pin.machines, momentOf(pin.start));
    tell(paragraph([outcome, t.tasks.datesMoved(later, earlier, after.outlook.totals.lateLines)]));
  }

  /** The front's other schedules go, since they do not keep the pin. */
  pin(task: ViewTask, withTime: boolean): void {
    const { report, schedule } = this.view!;
    const { start, ...place } = this.named(task);
    workspace.change({ schedule: withPin(this.marks, withTime ? { ...place, start } : place) });
    const conflicts = report.conflicts.filter(({ pin }) => !isOn(pin, place.steps));
    planning.keep({ schedule: { ...report, schedules: [schedule], conflicts } });
  }

  unpin(pin: TaskPin): void {
    workspace.change({ schedule: withoutPin(this.marks, pin) });
  }

  unpinAll(): void {
    workspace.changeWithUndo({ schedule: NO_MARKS }, t.tasks.unpinned);
  }
}

const isOn = (pin: TaskPin, steps: readonly StepName[]): boolean => pinsWithout([pin], steps).length === 0;
