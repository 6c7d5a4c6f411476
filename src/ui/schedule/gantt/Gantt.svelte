<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { t } from '../../../messages';
  import { greatest, least } from '../../../foundry/lists';
  import type { StepName } from '../../../foundry/schedule-marks';
  import { HOUR_MS } from '../../../planners/schedule/clock';
  import { ratesOf } from '../../../planners/schedule/electricity';
  import type { ScheduleView } from '../../../planners/schedule/view';
  import IconButton from '../../components/IconButton.svelte';
  import Segments from '../../components/Segments.svelte';
  import { theme } from '../../shell/theme.svelte';
  import type { TaskHand } from '../hand.svelte';
  import { heldLane, landingOf } from './dragging';
  import { AXIS_HEIGHT, barAt, LANE_HEIGHT, type Landing, type Scene } from './draw';
  import Followed from './Followed.svelte';
  import { moved, within, zoomed, type Frame } from './frame';
  import GanttKey from './GanttKey.svelte';
  import { gestures, type Drag } from './gestures';
  import { Inks } from './inks';
  import { LANE_KINDS, lanesOf, type LaneKind } from './lanes';
  import { Painter } from './painter';
  import PowerStrips from './PowerStrips.svelte';

  interface Props {
    view: ScheduleView;
    hand: TaskHand;
    followed: string | undefined;
  }
  let { view, hand, followed = $bindable() }: Props = $props();
  const FIRST_HOURS = 5 * 24;
  const STEP = 1.6;
  const dark = new MediaQuery('prefers-color-scheme: dark');

  let kind = $state<LaneKind>('machine');
  let wanted = $state.raw<Frame>({ from: -Infinity, to: FIRST_HOURS });
  let width = $state(0);
  let height = $state(0);
  let scrollTop = $state(0);
  let scroller = $state<HTMLElement>();
  let canvas = $state<HTMLCanvasElement>();
  /** By name, so that its task stays selected after a move. */
  let selectedStep = $state.raw<StepName>();
  let landing = $state.raw<Landing>();

  const lanes = $derived(lanesOf(view, kind));
  const line = $derived(view.lines.find((other) => other.line === followed));
  const selected = $derived(line && selectedStep && hand.taskWith(selectedStep));
  const whole = $derived({
    from: -Math.min(1, 0.005 * view.schedule.makespan),
    to: Math.max(4, 1.02 * view.schedule.makespan),
  });
  const frame = $derived(within({ from: Math.max(wanted.from, whole.from), to: wanted.to }, whole));
  const namesWidth = $derived(Math.min(0.3 * width, kind === 'machine' ? 112 : 170));
  const rates = $derived(view.report.tariff ? ratesOf(view.report.tariff, whole.to) : []);
  const scene: Scene = $derived({
    lanes,
    rates,
    frame,
    origin: view.report.origin,
    width,
    height,
    namesWidth,
    scrollTop,
    followed: line?.lots.length ? line.line : undefined,
    pinned: hand.pinned,
    selected,
    landing,
  });
  const painter = $derived.by(() => {
    void [theme(), dark.current];
    return canvas && scroller && new Painter(canvas, new Inks(scroller));
  });

  $effect(() => {
    const painting = painter;
    if (!painting || scene.width === 0) return;
    painting.show(scene);
    return () => painting.cancel();
  });

  // A followed line comes into view, from its first step to its last.
  $effect(() => {
    if (followed === undefined || !scroller) return;
    void kind;
    untrack(() => {
      // The bar that was tapped stays under the finger, to be dragged.
      if (!line?.lots.length || (selected && kind === 'machine')) return;
      const start = least(line.lots, (lot) => view.lots[lot]!.tasks[0]!.start);
      const end = greatest(line.lots, (lot) => view.lots[lot]!.done);
      if (start < frame.from || end > frame.to) show(zoomed({ from: start, to: end }, 0.85, 0.5));
      const top = LANE_HEIGHT * lanes.findIndex(({ bars }) => bars[0]?.lines[0] === followed);
      if (kind === 'order' && (top < scrollTop || top > scrollTop + height - 2 * LANE_HEIGHT))
        scroller!.scrollTo({ top: top - LANE_HEIGHT });
    });
  });

  function show(next: Frame): void {
    wanted = within(next, whole);
  }

  const shareAt = (x: number): number => (x - namesWidth) / (width - namesWidth);

  /** Another tap on a batch moves on to its next order. */
  function tap(x: number, y: number): void {
    const bar = barAt(scene, x, y);
    const lines = [...new Set(bar?.lines)];
    const place = lines.indexOf(followed!);
    followed = lines[bar?.task === selected ? place + 1 : Math.max(0, place)];
    selectedStep = bar && hand.named(bar.task).steps[0];
  }

  function grab(x: number, y: number): Drag | undefined {
    const [task, from] = [selected, heldLane(scene, x, y)];
    if (!task || from === undefined) return undefined;
    return {
      move: (across, down) => (landing = landingOf(scene, task, from, across, down)),
      end(dropped) {
        const to = landing;
        landing = undefined;
        if (!dropped || !to || task !== selected || (to.lane === from && to.start === task.start)) return;
        const machines = to.lane === from ? hand.named(task).machines : [lanes[to.lane]!.name];
        hand.drop(task, { machines, start: view.report.origin + to.start * HOUR_MS });
      },
    };
  }

  function press(event: KeyboardEvent): void {
    const next = {
      ArrowLeft: moved(frame, -0.2),
      ArrowRight: moved(frame, 0.2),
      '+': zoomed(frame, STEP, 0.5),
      '-': zoomed(frame, 1 / STEP, 0.5),
    }[event.key];
    if (!next) return;
    event.preventDefault();
    show(next);
  }
</script>

<section class="card">
  <header class="row">
    <Segments
      label={t.schedule.lanesGroup}
      value={kind}
      options={LANE_KINDS}
      nameOf={(name) => t.schedule.lanes[name]}
      onchoose={(name) => (kind = name)}
    />
    <p class="grow small muted">{t.schedule.key.hint}</p>
    <IconButton
      icon={ZoomOut}
      size={20}
      label={t.schedule.zoomOut}
      onclick={() => show(zoomed(frame, 1 / STEP, 0.5))}
    />
    <IconButton
      icon={ZoomIn}
      size={20}
      label={t.schedule.zoomIn}
      onclick={() => show(zoomed(frame, STEP, 0.5))}
    />
    <IconButton icon={Maximize} label={t.schedule.zoomAll} onclick={() => show(whole)} />
  </header>
  {#if view.report.tariff || view.report.supplies?.length}<PowerStrips {view} {scene} />{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="scroller"
    role="application"
    aria-label={t.schedule.chart}
    tabindex="0"
    style:--lanes-height="{AXIS_HEIGHT + lanes.length * LANE_HEIGHT}px"
    onkeydown={press}
    onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}
    bind:this={scroller}
    bind:clientWidth={width}
    bind:clientHeight={height}
  >
    <div class="lanes">
      <canvas
        bind:this={canvas}
        style:height="{height}px"
        {@attach gestures({
          pan: (by) => show(moved(frame, -by / (width - namesWidth))),
          zoom: (factor, at) => show(zoomed(frame, factor, shareAt(at))),
          tap,
          grab,
        })}
      ></canvas>
    </div>
  </div>
  <GanttKey {view} {kind} hasPins={hand.pinned.size > 0} />
  {#if line}<Followed {view} {line} {hand} {selected} onclose={() => (followed = undefined)} />{/if}
</section>

<style>
  header {
    gap: 0 4px;
    padding: 6px;
    border-bottom: 1px solid var(--rule);
  }
  header p {
    padding-left: 8px;
  }
  @media (max-width: 600px) {
    header p {
      flex-basis: 100%;
      order: 1;
    }
  }
  .scroller {
    height: min(var(--lanes-height), 100dvh - 240px);
    overflow: hidden auto;
    outline-offset: -2px;
  }
  .lanes {
    height: var(--lanes-height);
  }
  canvas {
    position: sticky;
    top: 0;
    display: block;
    width: 100%;
    touch-action: pan-y;
    cursor: grab;
  }
</style>
