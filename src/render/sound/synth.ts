import { TAU } from "../canvas.js";
import { scatter } from "../scatter.js";
import { type Bed, RECIPES, type Recipe, type Strand } from "./recipes.js";

const BED_SECONDS = 5;
const SILENCE = 0.0005;

/** A roar with crackles. The filter runs round twice, so that the end joins the start without a click. */
function fillBed(samples: Float32Array, rate: number, { roar, gain, crackles, chime }: Bed): void {
  const pull = (TAU * roar) / rate;
  let [once, twice] = [0, 0];
  for (let step = 0; step < 2 * samples.length; step++) {
    const at = step % samples.length;
    once += (2 * scatter(at) - 1 - once) * pull;
    twice += (once - twice) * pull;
    const swell =
      1 + 0.25 * Math.sin((3 * TAU * at) / samples.length) + 0.15 * Math.sin((11 * TAU * at) / samples.length);
    samples[at] = (twice / Math.sqrt(pull)) * swell * gain * 0.7;
  }
  for (let crackle = 0; crackle < crackles * BED_SECONDS; crackle++) {
    const start = Math.floor(scatter(crackle, 1) * samples.length);
    const loudness = 0.03 + 0.3 * scatter(crackle, 2) ** 4;
    const decay = rate * (chime ? 0.06 : 0.001 + 0.004 * scatter(crackle, 3));
    const ring = chime && (TAU * chime * (0.6 + scatter(crackle, 4))) / rate;
    for (let step = 0; step < decay * 6; step++) {
      const at = (start + step) % samples.length;
      const wave = ring ? 0.4 * Math.sin(step * ring) : 2 * scatter(step, crackle) - 1;
      samples[at] = (samples[at] ?? 0) + wave * loudness * Math.exp(-step / decay);
    }
  }
}

/** Makes the sounds, in a live audio context or an offline one. */
export class Synth {
  readonly #recipes: ReadonlyMap<string, Recipe>;
  readonly #beds = new Map<Bed, AudioBuffer>();
  readonly #noise: AudioBuffer;
  readonly #context: BaseAudioContext;

  /** `recipes` adds sounds of your own, or replaces built-in ones. */
  constructor(context: BaseAudioContext, recipes: Readonly<Record<string, Recipe>> = {}) {
    this.#context = context;
    this.#recipes = new Map(Object.entries({ ...RECIPES, ...recipes }));
    this.#noise = this.#buffer(2, (samples) => samples.set(samples.map((_, at) => 2 * scatter(at) - 1)));
  }

  /** Plays a sound that ends by itself. A loop, or a name with no recipe, is silent. */
  play(name: string, output: AudioNode): void {
    const recipe = this.#recipes.get(name);
    if (recipe && !("roar" in recipe)) for (const strand of recipe) this.#sound(strand, output);
  }

  /** Starts a loop and returns its source, to stop it by; or nothing, if `name` is not a loop. */
  loop(name: string, output: AudioNode): AudioScheduledSourceNode | undefined {
    const context = this.#context;
    const bed = this.#recipes.get(name);
    if (!bed || !("roar" in bed)) return undefined;
    const buffer =
      this.#beds.get(bed) ?? this.#buffer(BED_SECONDS, (samples) => fillBed(samples, context.sampleRate, bed));
    this.#beds.set(bed, buffer);
    const source = new AudioBufferSourceNode(context, { buffer, loop: true });
    source.connect(output);
    source.start();
    return source;
  }

  #buffer(seconds: number, fill: (samples: Float32Array) => void): AudioBuffer {
    const { sampleRate } = this.#context;
    const buffer = new AudioBuffer({ length: seconds * sampleRate, sampleRate });
    fill(buffer.getChannelData(0));
    return buffer;
  }

  #sound({ wave, pitch, length, gain, delay = 0, attack = 0.004 }: Strand, output: AudioNode): void {
    const context = this.#context;
    const start = context.currentTime + delay;
    const source =
      wave === "noise"
        ? new AudioBufferSourceNode(context, { buffer: this.#noise, loop: true })
        : new OscillatorNode(context, { type: wave });
    const tuned = source instanceof OscillatorNode ? source : new BiquadFilterNode(context, { type: "bandpass" });
    if (tuned !== source) source.connect(tuned);
    tuned.frequency.setValueAtTime(pitch[0], start).exponentialRampToValueAtTime(pitch[1], start + length);

    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain.setValueAtTime(0, start).linearRampToValueAtTime(gain, start + attack);
    envelope.gain.exponentialRampToValueAtTime(Math.max(SILENCE, gain / 100), start + length);
    tuned.connect(envelope).connect(output);
    source.start(start);
    source.stop(start + length);
  }
}
