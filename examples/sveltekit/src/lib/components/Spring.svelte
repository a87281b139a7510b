<script lang="ts">
  import type {PropsOf} from '$lib/schema'

  let {damping, frequency}: PropsOf<'Spring'> = $props()

  const root = $derived(Math.sqrt(1 - damping ** 2))
  const overshoot = $derived(Math.exp((-Math.PI * damping) / root))
  const points = $derived(Array.from({length: 201}, (_, i) => `${i * 3},${y(i / 100)}`).join(' '))

  function y(time: number): string {
    const angle = frequency * root * time
    const swing = Math.cos(angle) + (damping / root) * Math.sin(angle)
    return (90 + 100 * Math.exp(-damping * frequency * time) * swing).toFixed(1)
  }
</script>

<div class="spring">
  <svg viewBox="0 0 600 200" role="img" aria-label="The position of the spring over two seconds">
    <line x1="0" x2="600" y1="90" y2="90" />
    <polyline {points} />
  </svg>
  <label>
    Damping
    <input type="range" min="0.1" max="0.95" step="0.05" bind:value={damping}>
    <output>{damping.toFixed(2)}, overshoots by {Math.round(overshoot * 100)}%</output>
  </label>
</div>

<style>
.spring {
  margin-block: var(--rdx-space);
  padding: 1rem 1.25rem;
  border: 1px solid var(--rdx-border);
  border-radius: var(--rdx-radius);
  background: var(--rdx-surface);
}
line {
  stroke: var(--rdx-muted);
  stroke-dasharray: 3 6;
}
polyline {
  fill: none;
  stroke: var(--rdx-accent);
  stroke-width: 3;
  stroke-linejoin: round;
}
label {
  display: flex;
  flex-wrap: wrap;
  gap: 0.25rem 1rem;
  font-size: 0.9rem;
}
input {
  flex: 1;
  accent-color: var(--rdx-accent);
}
output {
  min-width: 12em;
  font-variant-numeric: tabular-nums;
}
</style>
