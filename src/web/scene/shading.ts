/** The start of both vertex shaders: `project` takes pixels to clip space. */
export const PROJECTION = `
  uniform mat3 uProjectionMatrix;
  uniform mat3 uWorldTransformMatrix;
  vec4 project(vec2 pixels) {
    return vec4((uProjectionMatrix * uWorldTransformMatrix * vec3(pixels, 1.0)).xy, 0.0, 1.0);
  }`;

/** Full daylight in the light map. It is below white so that firelight can be brighter than day. */
export const DAYLIGHT = 0xaaaaaa;

/** `lightAt` reads the light at a place on screen, from 0 to 1. Its fourth part is how blue that light is. */
export const LIGHT = `
  uniform sampler2D uLight;
  vec4 lightAt(vec2 place) {
    vec3 light = texture2D(uLight, place).rgb * ${(255 / (DAYLIGHT & 255)).toFixed(4)};
    return vec4(light, clamp(0.9 - 0.9 * light.r / (light.b + 0.01), 0.0, 0.55));
  }`;

/** Blue light drains a colour before it tints it; otherwise dusk would turn yellows and greens to mud. */
export const SHADE = `
  vec3 shade(vec3 colour, vec4 light) {
    return mix(colour, vec3(dot(colour, vec3(0.36, 0.54, 0.1))), light.a) * light.rgb;
  }`;
