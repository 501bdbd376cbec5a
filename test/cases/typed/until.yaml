duration: 60
sampleEvery: 0.01
entities: [{ id: f, prefab: firepit }]
watch: [f.fuel, f.status, f.burning, f.section]
