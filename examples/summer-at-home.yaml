# yaml-language-server: $schema=../schema/scenario.schema.json
name: Will one tank of fuel see a base through the summer?
description: The flingomatic runs dry after five days, just as the wildfires begin, and nobody refuels it.
duration: 15 days
sampleEvery: 1 min
world:
  calendar: { day: 126, season: summer, moisture: 900 }
entities:
  - { id: flingomatic, prefab: firesuppressor, at: [0, 0] }
  - { id: rod, prefab: lightning_rod, at: [-3, 3] }
  - { prefab: treasurechest, at: [4, -3], grid: [3, 3], spacing: 2 }
  - { prefab: grass, at: [-10, -4], grid: [3, 4], spacing: 2 }
  - { prefab: evergreen, at: [-12, 16], grid: [5, 1], spacing: 6 }
  - { id: owner, prefab: resident, at: [2, 2], age: 125 }
watch: [world.temperature, flingomatic.fuel, world.wildfireStarts, world.burnt]
