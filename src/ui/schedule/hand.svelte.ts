import { t } from '../../messages';
import { linesByKey } from '../../foundry/order';
import {
  NO_MARKS,
  stepKey,
  type NamedTask,
  type ScheduleMarks,
  type StepName,
  type TaskPin,
} from '../../foundry/schedule-marks';
import { titleOf } from '../../planners/schedule/by-hand/explain';
import {
  conflictsBeside,
  namedTasks,
  pinnedTasks,
  tasksByStep,
  withIssued,
  withoutPin,
  withPin,
} from '../../planners/schedule/by-hand/marks';
import { moveTask, type MoveAnswer, type Moved } from '../../planners/schedule/by-hand/move';
import { momentOf } from '../../planners/schedule/clock';
import type { ScheduleReport } from '../../planners/schedule/report';
import { settingOf } from '../../planners/schedule/setting/setting';
import type { ScheduleView, ViewTask } from '../../planners/schedule/view';
import { planning as wholePlanning } from '../shell/planning.svelte';
import { messageOf } from '../shell/toasts.svelte';
import { workspace } from '../shell/workspace.svelte';
import { schedulePlanning as planning } from './planning';

export type Destination = Omit<NamedTask, 'steps'>;

/** What the user does by hand to the schedule that is shown. */
export class TaskHand {
  /** The subject of the dialog, and where it was dropped. */
  picked = $state.raw<{ step: StepName; to?: Destination }>();

  readonly marks: ScheduleMarks = $derived(workspace.current?.schedule ?? NO_MARKS);
  readonly named = $derived.by(() => namedTasks(this.view!));
  readonly pinned = $derived.by(() => pinnedTasks(this.view!, this.marks.pins));
  private readonly byStep = $derived.by(() => this.view && tasksByStep(this.named));
  private readonly book = $derived(workspace.current?.book ?? []);
  private readonly lines = $derived(linesByKey(this.book));
  private readonly setting = $derived.by(() => settingOf(workspace.current!, this.view!.report.today));

  constructor(private readonly shown: () => ScheduleView | undefined) {}

  get view(): ScheduleView | undefined {
    return this.shown();
  }

  /** Why the schedule cannot be changed or issued just now. */
  get hindrance(): string | undefined {
    if (planning.running || this.view?.report.outline) return t.tasks.waitForSearch;
    return planning.outdated && t.tasks.updateFirst;
  }

  taskWith(step: StepName): ViewTask | undefined {
    return this.byStep?.get(stepKey(step));
  }

  titleOf(steps: readonly StepName[]): string {
    const [first] = steps as [StepName];
    const { id = '', part } = this.lines.get(first.line)?.order ?? { part: t.tasks.goneLine };
    return titleOf({
      stage: first.stage,
      order: id,
      part,
      lots: steps.length,
      heat: this.taskWith(first)?.heat,
    });
  }

  pick(task: ViewTask, to?: Destination): void {
    this.picked = { step: this.named.get(task)!.steps[0]!, to };
  }

  /** A failure is given in words. */
  judge(task: ViewTask, to: Destination): MoveAnswer | string {
    try {
      return moveTask(this.setting, this.marks, this.view!, { ...this.named.get(task)!, ...to });
    } catch (error) {
      return messageOf(error);
    }
  }

  /** A move that breaks nothing is made at once; any other is explained. */
  drop(task: ViewTask, to: Destination): void {
    const answer = this.hindrance ?? this.judge(task, to);
    if (typeof answer === 'object' && answer.moved) this.move(answer.moved);
    else this.pick(task, to);
  }

  move({ report, marks, task }: Moved): void {
    this.picked = undefined;
    const text = t.tasks.moved(this.titleOf(task.steps), task.machines, momentOf(task.start));
    workspace.changeWithUndo({ schedule: marks }, text);
    this.keep(report);
  }

  /** The front's other schedules go, since they do not keep the pin. */
  pin(task: ViewTask, withTime: boolean): void {
    const view = this.view!;
    const { start, ...place } = this.named.get(task)!;
    workspace.change({ schedule: withPin(this.marks, withTime ? { ...place, start } : place, view) });
    this.keep({
      ...view.report,
      schedules: [view.schedule],
      conflicts: conflictsBeside(view.report, place.steps),
    });
  }

  unpin(pin: TaskPin): void {
    workspace.change({ schedule: withoutPin(this.marks, pin) });
  }

  unpinAll(): void {
    workspace.changeWithUndo({ schedule: { ...this.marks, ...NO_MARKS } }, t.tasks.unpinned);
  }

  issue(): void {
    workspace.change({ schedule: withIssued(this.marks, this.view!) });
  }

  private keep(report: ScheduleReport): void {
    wholePlanning.keep({ schedule: report });
  }
}
