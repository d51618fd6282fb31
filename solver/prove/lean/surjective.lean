theorem K (F : Listed G) (P : G → Prop) (a : G → G) (h : ∀ p, P p → ∃ q, P q ∧ a q = p)
  (p q : G) (u : P p) (v : P q) (e : a p = a q) : p = q :=
 let b p := @Classical.epsilon G ⟨p⟩ fun q => P q ∧ a q = p
 have i := I F P b a fun p u => Classical.epsilon_spec (h p u)
 T (S (i p u).2) (T (congrArg b e) (i q v).2)
