duration: 330000
sampleEvery: 0.01
entities: [{ id: f, prefab: firepit }]
watch: [f.fuel]
