# yaml-language-server: $schema=../schema/scenario.schema.json
name: Does a portable fire pit keep its fuel when it moves?
description: The pit is set up, fed, packed away for a while and set up again somewhere else.
duration: "2:00"
world: { phase: night, temperature: 15 }
entities:
  - { id: kit, prefab: portablefirepit_item, at: [0, 0] }
  - { id: scout, prefab: player, at: [3, 2], tags: [portable_campfire_user] }
timeline:
  - { time: 2, do: deploy, target: kit, to: [0, 0], id: pit }
  - { time: 10, do: addFuel, target: pit, item: log }
  - { time: 30, do: dismantle, target: pit, id: packed }
  - { time: 40, do: deploy, target: packed, to: [6, 0], id: moved }
watch: [pit.fuel, packed.storedFuel, moved.fuel]
