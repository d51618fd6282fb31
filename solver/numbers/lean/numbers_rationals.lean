-- Without constants and residues the operation commutes with scaling, so it is enough to check the
-- integers that are multiples of u, where each division is exact.
noncomputable def apply (o : Op) (x y : Rat) : Rat :=
  Op.rec (fun a b _ d => (a * x + b * y) / d)
    (fun a b _ _ _ _ yes no => if 0 ≤ a * x + b * y then yes else no) o
noncomputable def conic (o : Op) : Bool := Op.rec (fun _ _ c _ => c == 0)
  (fun _ _ c d _ _ yes no => (c == 0 && d == 0) && (yes && no)) o
theorem scaled (a b x y : Int) (s : Rat) : a * (s * x) + b * (s * y) = s * (a * x + b * y + 0 : Int) := by
  rw [Int.add_zero, Rat.intCast_add, Rat.intCast_mul, Rat.intCast_mul, Rat.mul_add]
  simp only [← Rat.mul_assoc, Rat.mul_comm s]
theorem of_gives {o : Op} {x y z : Int} {s : Rat} (l : 0 < s) (k : conic o = true)
    (h : Gives x y z o) : apply o (s * x) (s * y) = s * z := by
  induction o with
  | value a b c d =>
    cases eq_of_beq (α := Int) k
    show _ / _ = _
    rw [scaled, h.2, Int.mul_comm, Rat.intCast_mul, ← Rat.mul_assoc]
    exact Rat.mul_div_cancel (mt Rat.intCast_eq_zero_iff.1 h.1)
  | test a b c d _ _ yes no =>
    obtain ⟨zeros, both⟩ := Bool.and_eq_true_iff.1 k
    have both := Bool.and_eq_true_iff.1 both
    cases eq_of_beq (Bool.and_eq_true_iff.1 zeros).1
    cases eq_of_beq (Bool.and_eq_true_iff.1 zeros).2
    have same : 0 ≤ a * (s * x) + b * (s * y) ↔ 0 ≤ a * x + b * y + 0 := by
      rw [scaled, ← Rat.not_lt, Rat.mul_neg_iff_of_pos_left l, Rat.not_lt, Rat.intCast_nonneg]
    by_cases e : Passes (a * x + b * y + 0) 0
    · exact (if_pos (same.2 e)).trans (yes both.1 ((if_pos e).mp h))
    · exact (if_neg (mt same.1 e)).trans (no both.2 ((if_neg e).mp h))
theorem common (ρ : Nat → Rat) (k : Nat) :
    ∃ (s : Rat) (a : Nat → Int), 0 < s ∧ ∀ x, x < k → ρ x * s = a x := by
  induction k with
  | zero => exact ⟨1, fun _ => 0, by decide +kernel, nofun⟩
  | succ k ih =>
    obtain ⟨s, a, l, h⟩ := ih
    have d : 0 < ((ρ k * s).den : Rat) := Rat.natCast_pos.2 (Rat.den_pos _)
    refine ⟨s * (ρ k * s).den, fun x => if x = k then (ρ k * s).num else a x * (ρ k * s).den,
      Rat.mul_pos l d, fun x b => ?_⟩
    rw [← Rat.mul_assoc]
    by_cases e : x = k
    · simp only [e, if_true]
      have whole := Rat.mkRat_self (ρ k * s)
      rw [Rat.mkRat_eq_div] at whole
      exact (congrArg (· * _) whole.symm).trans (Rat.div_mul_cancel (Rat.ne_of_gt d))
    · simp only [if_neg e]
      rw [h x (by omega), Rat.intCast_mul]; rfl
noncomputable def check (o : Op) (u k : Nat) (l r : Term) (t : Cases) : Bool := conic o &&
  cover (k + k) (agree (k + k).succ k (fun _ => true) o l r) t fun x =>
    bump (bump (fun _ => 0) x.succ u.succ) (x + k).succ (-u.succ)
theorem sound (o : Op) (u k : Nat) (l r : Term) (t : Cases) (h : check o u k l r t = true) :
    Holds (apply o) l r := fun ρ => by
  obtain ⟨c, h⟩ := Bool.and_eq_true_iff.1 h
  obtain ⟨s, a, l, e⟩ := common ρ k
  have positive : 0 < s * (u.succ : Nat) := Rat.mul_pos l (Rat.natCast_pos.2 u.succ_pos)
  let q (i : Nat) : Nat := if i < k then (a i).toNat else (-a (i - k)).toNat
  refine of_agree (p := fun i => (push 1 q i : Nat)) (fun z => (s * (u.succ : Nat))⁻¹ * z) h
    ⟨rfl, fun _ => Int.natCast_nonneg _⟩ (fun x b => ?_)
    fun _ _ _ _ _ _ _ => of_gives (Rat.inv_pos.2 positive) c
  have parts : (q x : Int) - q (x + k) = a x := by
    simp only [q, if_pos b, if_neg (Nat.not_lt.2 (Nat.le_add_left k x)), Nat.add_sub_cancel]
    omega
  rw [dot_bump, dot_bump, dot_zero, if_pos (by omega), if_pos (by omega), Int.zero_add,
    Int.neg_mul, ← Int.sub_eq_add_neg, ← Int.mul_sub]
  show _ = _ * ((_ * ((q x : Int) - q (x + k)) : Int) : Rat)
  rw [parts, Int.mul_comm, Rat.intCast_mul, ← e x b, Rat.mul_comm, Rat.mul_assoc, Rat.mul_assoc,
    ← Rat.mul_assoc s, Rat.intCast_natCast, Rat.mul_inv_cancel _ (Rat.ne_of_gt positive), Rat.mul_one]
