noncomputable def apply (o : Op) (x y : Nat) : Nat :=
  Op.rec (fun a b c d => ((a * x + b * y + c) / d).toNat)
    (fun a b c d _ _ yes no => if Passes (a * x + b * y + c) d then yes else no) o
theorem of_gives {o : Op} {x y : Nat} {z : Int} (h : Gives x y z o) : apply o x y = z.toNat := by
  induction o with
  | value a b c d => exact congrArg Int.toNat (Int.ediv_eq_of_eq_mul_right h.1 h.2)
  | test a b c d _ _ yes no =>
    by_cases e : Passes (a * x + b * y + c) d
    · exact (if_pos e).trans (yes ((if_pos e).mp h))
    · exact (if_neg e).trans (no ((if_neg e).mp h))
noncomputable def check (o : Op) (k : Nat) (l r : Term) (t : Cases) : Bool :=
  cover k (agree k.succ k (above k.succ) o l r) t fun x => bump (fun _ => 0) x.succ 1
theorem sound (o : Op) (k : Nat) (l r : Term) (t : Cases) (h : check o k l r t = true) :
    Holds (apply o) l r := fun ρ => by
  refine of_agree (p := fun i => (push 1 ρ i : Nat)) Int.toNat h ⟨rfl, fun _ => Int.natCast_nonneg _⟩
    (fun x l => ?_) fun f g p z v a b h => of_gives ?_
  · rw [dot_bump, dot_zero, if_pos (Nat.succ_lt_succ l), Int.zero_add, Int.one_mul]; rfl
  · rwa [Int.toNat_of_nonneg (of_above v a), Int.toNat_of_nonneg (of_above v b)]
