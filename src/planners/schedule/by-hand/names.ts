// Between the places that a problem or a report gives to steps and machines, and their lasting names.
import { stepKey, type NamedTask, type StepName } from '../../../foundry/schedule-marks';
import { HOUR_MS, momentAt } from '../clock';
import type { Placing, StepRef, Task } from '../problem';
import type { ReportedMachine, ScheduleReport } from '../report';
import type { TaskLabel } from './objection';

type Named = Pick<ScheduleReport, 'lines' | 'lots' | 'origin'> & {
  machines: readonly Pick<ReportedMachine, 'name' | 'stage'>[];
};

export class Names {
  private refs?: Map<string, StepRef>;

  constructor(private readonly named: Named) {}

  nameOf({ job, step }: StepRef): StepName {
    const { lots, lines } = this.named;
    const place = Number(job);
    const { line, stages, number } = lots[place]!;
    let first = place;
    while (number === undefined && lots[first - 1]?.line === line) first--;
    const stage = stages[step]!;
    const again = stages.slice(step + 1).filter((later) => later === stage).length;
    return { line: lines[line]!.line, lot: number ?? place - first, stage, ...(again > 0 && { again }) };
  }

  machineNames(ids: readonly string[]): string[] {
    return ids.map((id) => this.named.machines[Number(id)]!.name);
  }

  namedTask({ steps, machines, start }: Placing): NamedTask {
    return {
      steps: steps.map((ref) => this.nameOf(ref)),
      machines: this.machineNames(machines),
      start: this.named.origin + start * HOUR_MS,
    };
  }

  /** Without the steps that are done or no longer scheduled. */
  refsOf(steps: readonly StepName[]): StepRef[] {
    const refs = (this.refs ??= new Map(
      this.named.lots.flatMap(({ stages }, job) =>
        stages.map((_, step) => {
          const ref = { job: String(job), step };
          return [stepKey(this.nameOf(ref)), ref];
        }),
      ),
    ));
    return steps.flatMap((name) => refs.get(stepKey(name)) ?? []);
  }

  /** None at all, if the stage has lost one of them. */
  machineIds(stage: string, names: readonly string[]): string[] {
    const places = names.map((name) =>
      this.named.machines.findIndex((machine) => machine.stage === stage && machine.name === name),
    );
    return places.includes(-1) ? [] : places.map(String);
  }

  hoursAt(start: number): number {
    return (start - this.named.origin) / HOUR_MS;
  }

  labelOf({ steps, machines, start, end }: Task): TaskLabel {
    const { lots, lines, origin } = this.named;
    const [first] = steps as [StepRef];
    const lot = lots[Number(first.job)]!;
    const { line, order, part } = lines[lot.line]!;
    return {
      stage: this.nameOf(first).stage,
      line,
      order,
      part,
      lots: steps.length,
      heat: first.step === lot.stages.indexOf('melting') ? lot.heat : undefined,
      machines: this.machineNames(machines),
      start: momentAt(origin, start),
      end: momentAt(origin, end),
    };
  }
}
