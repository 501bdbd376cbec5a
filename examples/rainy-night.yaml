# yaml-language-server: $schema=../schema/scenario.schema.json
name: How long does a campfire last in a rainy night?
description: A new campfire gets one dry log and one wet one. The drizzle turns into a downpour after half a minute.
duration: 100
world: { phase: night, temperature: 12, rain: 0.3 }
entities:
  - { id: fire, prefab: campfire, at: [0, 0] }
  - { id: camper, prefab: player, at: [3, 1] }
timeline:
  - { time: 20, do: addFuel, target: fire, item: log }
  - { time: 30, do: weather, rain: 1 }
  - { time: 45, do: addFuel, target: fire, item: log, wet: true }
watch: [fire.fuel, fire.status]
