import { Buffer, BufferUsage, Geometry, Mesh, Shader, Texture, type TextureSource } from "pixi.js";
import type { Colour } from "../art/colour.js";
import type { Frame } from "./atlas.js";
import { LIGHT, PROJECTION, SHADE } from "./shading.js";

const vertex = `${PROJECTION}${LIGHT}
  attribute vec2 aPosition;
  attribute vec2 aUV;
  attribute vec4 aColour;
  attribute vec3 aLight;
  uniform vec2 uScreen;
  varying vec2 vUV;
  varying vec4 vColour;
  varying vec4 vLight;
  void main() {
    gl_Position = project(aPosition);
    vUV = aUV;
    vLight = mix(lightAt(vec2(aPosition.x, aLight.x) / uScreen), vec4(1.0, 1.0, 1.0, 0.0), aLight.y);
    vLight.a *= aLight.z;
    vColour = aColour;
  }`;

const fragment = `
  precision highp float;${SHADE}
  uniform sampler2D uTexture;
  varying vec2 vUV;
  varying vec4 vColour;
  varying vec4 vLight;
  void main() {
    vec4 colour = texture2D(uTexture, vUV, -0.3) * vColour;
    gl_FragColor = vec4(shade(colour.rgb, vLight), colour.a);
  }`;

/** The 32-bit words in a vertex. */
const WORDS = 8;
/** A standing thing is lit mostly by the light at its foot, and only this much by the light behind its top. */
const LIGHT_CLIMB = 0.45;
/** Blue light drains a standing thing of only this share of the colour that it takes from the ground. */
const STANDING_DRAIN = 0.35;

export interface Style {
  /** Stretches the width; -1 mirrors. */
  readonly wide?: number;
  /** Stretches the height. */
  readonly tall?: number;
  /** How far the top is pushed right, as a share of the height. */
  readonly lean?: number;
  readonly angle?: number;
  readonly tint?: Colour;
  readonly alpha?: number;
  /** From 0, lit by its surroundings, to 1, as bright as by day. */
  readonly shine?: number;
  /** Adds its light to what is behind it. */
  readonly additive?: boolean;
  /** Lies on the ground, and so takes the light where each corner is. */
  readonly flat?: boolean;
}

/**
 * Pictures from one texture, listed anew each frame and drawn in that order in one call. Unlike Pixi's sprites it
 * keeps no object for each thing, and its shader reads one texture, which matters when WebGL runs in software.
 */
export class Quads {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly #vertices = new Buffer({
    data: new Float32Array(0),
    usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
  });
  readonly #indices = new Buffer({ data: new Uint32Array(0), usage: BufferUsage.INDEX | BufferUsage.COPY_DST });
  readonly #screen = new Float32Array([1, 1]);
  #floats = new Float32Array(0);
  #words = new Uint32Array(0);
  #sent: Uint32Array | undefined;
  #count = 0;
  readonly #lit: boolean;

  /** Without a `light` map, everything shines. */
  constructor(texture: TextureSource, light?: TextureSource) {
    const at = (word: number) => ({ buffer: this.#vertices, stride: WORDS * 4, offset: word * 4 });
    this.#grow(256);
    this.#lit = light !== undefined;
    this.mesh = new Mesh({
      geometry: new Geometry({
        attributes: {
          aPosition: { ...at(0), format: "float32x2" },
          aUV: { ...at(2), format: "float32x2" },
          aColour: { ...at(4), format: "unorm8x4" },
          aLight: { ...at(5), format: "float32x3" },
        },
        indexBuffer: this.#indices,
      }),
      shader: Shader.from({
        gl: { vertex, fragment },
        resources: {
          uTexture: texture,
          uLight: light ?? Texture.WHITE.source,
          view: { uScreen: { value: this.#screen, type: "vec2<f32>" } },
        },
      }),
    });
  }

  /** Empties the list. The size is that of the screen that the light map covers. */
  begin(width: number, height: number): void {
    this.#screen.set([width, height]);
    this.#count = 0;
  }

  /** Stands a picture on the pixel (x, y), at `scale` pixels to a world unit. */
  put(frame: Frame, x: number, y: number, scale: number, style: Style = {}): void {
    const { wide = 1, tall = 1, lean = 0, angle = 0, tint = 0xffffff, alpha = 1, shine = 0, additive, flat } = style;
    if (!(alpha > 0.004)) return;
    if ((this.#count + 1) * 4 * WORDS > this.#floats.length) this.#grow(this.#count * 2);
    const cos = angle ? Math.cos(angle) * scale : scale;
    const sin = angle ? Math.sin(angle) * scale : 0;
    const cover = Math.min(1, alpha);
    const colour =
      ((additive ? 0 : cover * 255) << 24) |
      (((tint & 255) * cover) << 16) |
      ((((tint >> 8) & 255) * cover) << 8) |
      ((tint >> 16) * cover);
    const [floats, words] = [this.#floats, this.#words];
    let at = this.#count++ * 4 * WORDS;
    for (let corner = 0; corner < 4; corner++, at += WORDS) {
      const down = corner & 2 ? frame.bottom : frame.top;
      const across = (corner & 1 ? frame.right : frame.left) * wide - down * lean;
      const drop = across * sin + down * tall * cos;
      floats[at] = x + across * cos - down * tall * sin;
      floats[at + 1] = y + drop;
      floats[at + 2] = corner & 1 ? frame.u1 : frame.u0;
      floats[at + 3] = corner & 2 ? frame.v1 : frame.v0;
      words[at + 4] = colour;
      floats[at + 5] = y + (flat ? drop : drop * LIGHT_CLIMB);
      floats[at + 6] = this.#lit ? shine : 1;
      floats[at + 7] = flat ? 1 : STANDING_DRAIN;
    }
  }

  /** Hands the list to the GPU, unless that has it already. Tells whether it did. */
  upload(): boolean {
    const sent = this.#sent;
    const list = this.#words.subarray(0, this.#count * 4 * WORDS);
    if (sent?.length === list.length && list.every((word, index) => word === sent[index])) return false;
    if (sent?.length === list.length) sent.set(list);
    else this.#sent = list.slice();
    this.mesh.visible = this.#count > 0;
    this.mesh.geometry.indexCount = this.#count * 6;
    this.#vertices.setDataWithSize(this.#floats, Math.max(1, this.#count) * 4 * WORDS, true);
    return true;
  }

  /** Makes the next `upload` count as a change. */
  forget(): void {
    this.#sent = undefined;
  }

  #grow(capacity: number): void {
    const words = new Uint32Array(capacity * 4 * WORDS);
    words.set(this.#words);
    this.#words = words;
    this.#floats = new Float32Array(words.buffer);
    const order = [0, 1, 2, 2, 1, 3];
    this.#indices.data = new Uint32Array(capacity * 6).map(
      (_, index) => 4 * Math.floor(index / 6) + (order[index % 6] ?? 0),
    );
    this.#vertices.data = this.#floats;
  }
}
