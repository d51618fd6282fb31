noncomputable def D (f : G → G → G) (a b : G) : G := @Classical.epsilon G ⟨a⟩ (f a · = b)
noncomputable def E (f : G → G → G) (b a : G) : G := @Classical.epsilon G ⟨a⟩ (f · a = b)
theorem U {a b : G} : f a (D f a (f a b)) = f a b :=
  Classical.epsilon_spec (p := (f a · = f a b)) ⟨b, rfl⟩
theorem V {a b : G} : f (E f (f a b) b) b = f a b :=
  Classical.epsilon_spec (p := (f · b = f a b)) ⟨a, rfl⟩
