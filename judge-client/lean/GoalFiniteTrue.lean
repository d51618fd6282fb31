abbrev Goal : Prop := ∀ (G : Type) [Magma G] (elements : List G), (∀ x : G, x ∈ elements) → EquationLHS G → EquationRHS G
