<!-- What has changed since the last plan of an earlier day that a customer would notice. -->
<script lang="ts">
  import { t } from '../../messages';
  import { describeCauses, explainLateness } from '../../plan/outlook/explain';
  import type { NewsItem } from '../../plan/outlook/news';
  import type { Outlook } from '../../plan/outlook/outlook';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import Paged from '../components/Paged.svelte';
  import DateRow from './DateRow.svelte';

  let { outlook }: { outlook: Outlook } = $props();
  const { news = [], since } = $derived(outlook);
  const dates = $derived(new Map(outlook.dates.map((date) => [date.line, date])));
  const countOf = (kind: NewsItem['kind']): number => news.filter((item) => item.kind === kind).length;
</script>

{#snippet row({ kind, line, was, causes }: NewsItem)}
  {@const date = dates.get(line)!}
  {@const words = t.today.news}
  <DateRow
    line={date}
    badge={{ text: words.kinds[kind], tone: kind === 'onTime' ? 'good' : 'bad' }}
    dates={kind === 'brokenPromise'
      ? words.promised(date.promised!, date.done)
      : was && was !== date.done
        ? words.moved(was, date.done)
        : date.due && t.today.dueAndDone(date.due, date.done)}
    estimate={date.estimate}
    why={describeCauses(causes) || (kind === 'onTime' ? '' : explainLateness(date).why)}
    remedy={kind === 'brokenPromise' ? explainLateness(date).remedy : undefined}
  />
{/snippet}

{#if news.length > 0}
  <Card
    list
    label={t.today.news.label}
    title={since ? t.today.news.since(since.facts.today) : t.today.news.label}
    hint={t.today.news.tally(countOf('brokenPromise'), countOf('late'), countOf('onTime'))}
  >
    <Paged items={news} first={3} {row} />
  </Card>
{:else if since}
  <Notice text={t.today.news.none(since.facts.today)} />
{/if}
