def Listed (G : Type) : Prop := ∃ l : List G, ∀ x, x ∈ l
theorem I (F : Listed G) (P : G → Prop) (a b : G → G) (h : ∀ p, P p → P (a p) ∧ b (a p) = p)
  (p : G) (u : P p) : P (b p) ∧ a (b p) = p := by
 classical
 obtain ⟨l, m⟩ := F
 replace m := fun p (_ : P p) => m p
 induction k : l.length generalizing l P p with
 | zero => cases List.eq_nil_of_length_eq_zero k; cases m p u
 | succ n r =>
  let Q q := P q ∧ P (b q) ∧ a (b q) = q
  have s q (w : P q) : Q (a q) := ⟨(h q w).1, by rw [(h q w).2]; exact ⟨w, rfl⟩⟩
  refine Classical.byContradiction fun o => o ((h p u).2 ▸ (r Q
   (fun q w => ⟨s q w.1, (h q w.1).2⟩) _ (s p u) (l.erase p) (fun q w => ?_) ?_).1.2)
  · exact (List.mem_erase_of_ne fun e : q = p => o (e ▸ w.2)).2 (m q w.1)
  · rw [List.length_erase_of_mem (m p u), k]; rfl
theorem J (F : Listed G) (a b : G → G) (h : ∀ p, b (a p) = p) (p : G) : a (b p) = p :=
 (I F (fun _ => True) a b (fun p u => ⟨u, h p⟩) p trivial).2
