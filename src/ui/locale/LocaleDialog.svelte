<script lang="ts">
  import { tick } from 'svelte';
  import { LANGUAGES, t, type Locale } from '../../messages';
  import { DEVICE_UNITS } from '../../messages/format';
  import { notationOf } from '../../messages/notation';
  import Dialog from '../components/Dialog.svelte';
  import Select from '../components/Select.svelte';
  import { localeFor, REGIONS } from './choice';
  import { device } from './device.svelte';

  const { language, unit } = device.locale;
  const countries = new Intl.DisplayNames(language, { type: 'region' });

  function sampleOf(region: string): string {
    const { numbers, fullDay } = notationOf(region, LANGUAGES[language]!.usualRegion);
    return `${numbers[1]!.format(123_456.7)} · ${fullDay.format(Date.UTC(2027, 0, 31))}`;
  }

  const automatic = localeFor({ language }, navigator.languages).region;
  const regions = [
    { value: '', label: t.locale.automatic(sampleOf(automatic)) },
    ...REGIONS.map((value) => ({ value, label: `${countries.of(value.slice(-2))} (${sampleOf(value)})` })),
  ];

  /** The choice builds this dialog anew, so the keyboard is put back where it was. */
  async function choose(part: keyof Locale, value: string): Promise<void> {
    await device.choose(part, value);
    await tick();
    document.querySelector<HTMLElement>(`[data-locale=${part}] select`)?.focus();
  }
</script>

<Dialog title={t.locale.title} onclose={() => (device.choosing = false)}>
  <div data-locale="language">
    <Select
      label={t.locale.language}
      value={language}
      options={Object.entries(LANGUAGES).map(([value, { name }]) => ({ value, label: name }))}
      onchoose={(value) => choose('language', value)}
    />
  </div>
  <div data-locale="region">
    <Select
      label={t.locale.region}
      value={REGIONS.find((region) => region === device.choice.region) ?? ''}
      options={regions}
      onchoose={(value) => choose('region', value)}
    />
  </div>
  <div data-locale="unit">
    <Select
      label={t.locale.unit}
      value={unit}
      options={DEVICE_UNITS.map((value) => ({ value, label: t.locale.units[value] }))}
      onchoose={(value) => choose('unit', value)}
    />
  </div>
  <p class="small muted">{t.locale.about}</p>
  {#if language !== 'en'}<p class="small muted">{t.locale.modelMade}</p>{/if}
</Dialog>
