let y = A.x + Lone.z
