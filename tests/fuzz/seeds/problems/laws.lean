import A
/-- doc -/
equation 14 := x = y ◇ (x ◇ y) -- why
@[simp] def L (G : Type) [Magma G] : Prop := ∀ x y : G, x = x ◇ y
theorem t (G : Type*) [Magma G] [Finite G] (h : L G) : Equation3 G := by
  sorry
example : ∃ (G : Type) (_ : Magma G), Equation14 G ∧ ¬ L G := sorry
