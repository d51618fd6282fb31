/- There is a magma that satisfies

    x = ((y ◇ y) ◇ (z ◇ (x ◇ ((x ◇ x) ◇ y)))) ◇ (y ◇ z)

and does not satisfy

    x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))

The statement is `Goal`, and the theorem `submission` proves it. `lean FILE` checks this file. -/
@[expose] public noncomputable section
set_option linter.all false

/-! ## The statement -/

class Magma (α : Type _) where
  op : α → α → α

infix:65 " ◇ " => Magma.op

@[reducible] def EquationLHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G), x = ((y ◇ y) ◇ (z ◇ (x ◇ ((x ◇ x) ◇ y)))) ◇ (y ◇ z)
@[reducible] def EquationRHS (G : Type _) [Magma G] : Prop := ∀ (x : G) (y : G) (z : G) (w : G) (u : G), x = y ◇ ((((z ◇ z) ◇ x) ◇ w) ◇ (((u ◇ u) ◇ y) ◇ w))
abbrev Goal : Prop := ∃ (G : Type) (_ : Magma G), EquationLHS G ∧ ¬ EquationRHS G

/-! ## The certificate -/

/- Carrier: the 10 numbers from 0 to 9.
  0·y = 1 0 5 9 2 8 7 3 4 6   for y = 0, …, 9
  1·y = 5 2 1 6 0 3 4 8 7 9
  2·y = 3 7 2 4 5 6 0 1 9 8
  3·y = 7 3 6 1 9 2 8 4 5 0
  4·y = 8 4 0 7 1 9 2 5 6 3
  5·y = 2 5 3 8 7 1 9 6 0 4
  6·y = 9 6 4 2 8 7 1 0 3 5
  7·y = 6 9 7 0 3 4 5 2 8 1
  8·y = 0 1 8 3 4 5 6 9 2 7
  9·y = 4 8 9 5 6 0 3 7 1 2
x = y · ((((z · z) · x) · w) · (((u · u) · y) · w)) fails at x = 0, y = 0, z = 0, w = 0, u = 0, where its sides are 0 and 5. -/
namespace submission
inductive Term : Type where
  | v : Nat → Term
  | m : Term → Term → Term
open Term
noncomputable def eval {G : Type} (op : G → G → G) (ρ : Nat → G) (t : Term) : G :=
  Term.rec ρ (fun _ _ a b => op a b) t
noncomputable def push {G : Type} (x : G) (ρ : Nat → G) (i : Nat) : G :=
  Nat.rec x (fun j _ => ρ j) i
def Holds {G : Type} (op : G → G → G) (l r : Term) : Prop := ∀ ρ, eval op ρ l = eval op ρ r
def residue (n a : Nat) : Fin n.succ := ⟨Nat.mod a n.succ, Nat.mod_lt a n.succ_pos⟩
def onFin (n : Nat) (f : Nat → Nat → Nat) (a b : Fin n.succ) := residue n (f a.1 b.1)
noncomputable def every (n : Nat) (p : Nat → Bool) : Bool :=
  Nat.rec true (fun i rest => Bool.rec false rest (p i)) n
theorem every_at {p : Nat → Bool} {i n : Nat} (h : every n p = true) (l : i < n) : p i = true := by
  induction n with
  | zero => exact absurd l (Nat.not_lt_zero i)
  | succ n ih =>
    have h : Bool.rec (motive := fun _ => Bool) false (every n p) (p n) = true := h
    cases e : p n with
    | false => rw [e] at h; exact Bool.noConfusion h
    | true => rw [e] at h; exact (Nat.lt_succ_iff_lt_or_eq.1 l).elim (ih h) (fun q => q ▸ e)
-- All assignments are evaluated at once, one bit each. A term becomes a function from a value to
-- the set of assignments that may give it; the sides agree if distinct values share no assignment.
def entry (n table a b : Nat) : Nat :=
  Nat.land (Nat.shiftRight table (Nat.mul 8 (Nat.add (Nat.mul a n) b))) 255
noncomputable def union (n : Nat) (f : Nat → Nat) : Nat :=
  Nat.rec 0 (fun i rest => Nat.lor (f i) rest) n
noncomputable def unionOf (l : List Nat) (f : Nat → Nat) : Nat :=
  List.rec 0 (fun i _ rest => Nat.lor (f i) rest) l
noncomputable def solutions (n : Nat) (f : Nat → Nat) (c : Nat) : List Nat :=
  Nat.rec [] (fun b rest => Bool.rec rest (b :: rest) (Nat.beq (f b) c)) n
noncomputable def product (n : Nat) (f : Nat → Nat → Nat) (x y : Nat → Nat) (c : Nat) : Nat :=
  union n fun a => Nat.land (x a) (unionOf (solutions n (fun b => Nat.mod (f a b) n) c) y)
noncomputable def sets (n k j c : Nat) : Nat :=
  Nat.rec 1 (fun k rest => Bool.rec (union n fun a => Nat.shiftLeft rest (Nat.mul a (Nat.pow n k)))
    (Nat.shiftLeft (Nat.sub (Nat.shiftLeft 1 (Nat.pow n k)) 1) (Nat.mul c (Nat.pow n k)))
    (Nat.beq j k)) k
noncomputable def check (n : Nat) (f : Nat → Nat → Nat) (k : Nat) (l r : Term) : Bool :=
  every n fun a => every n fun b => Bool.rec
    (Nat.beq (Nat.land (eval (product n f) (sets n k) l a) (eval (product n f) (sets n k) r b)) 0)
    true (Nat.beq a b)
abbrev Has (s i : Nat) : Prop := s.testBit i = true
theorem has_or {a b i : Nat} (h : Has a i ∨ Has b i) : Has (Nat.lor a b) i :=
  (Nat.testBit_or a b i).trans (Bool.or_eq_true_iff.2 h)
theorem has_and {a b i : Nat} (g : Has a i) (h : Has b i) : Has (Nat.land a b) i :=
  (Nat.testBit_and a b i).trans (Bool.and_eq_true_iff.2 ⟨g, h⟩)
theorem has_shift {a i : Nat} (s : Nat) (h : Has a i) : Has (Nat.shiftLeft a s) (i + s) := by
  refine (Nat.testBit_shiftLeft a).trans (Bool.and_eq_true_iff.2 ⟨?_, ?_⟩)
  · exact decide_eq_true (Nat.le_add_left s i)
  · rw [Nat.add_sub_cancel]; exact h
theorem has_union {f : Nat → Nat} {a i n : Nat} (l : a < n) (h : Has (f a) i) :
    Has (union n f) i := by
  induction n with
  | zero => exact absurd l (Nat.not_lt_zero a)
  | succ n ih =>
    exact has_or ((Nat.lt_succ_iff_lt_or_eq.1 l).elim (fun l => .inr (ih l)) fun e => .inl (e ▸ h))
theorem has_solution {f y : Nat → Nat} {b i n : Nat} (l : b < n) (h : Has (y b) i) :
    Has (unionOf (solutions n f (f b)) y) i := by
  induction n with
  | zero => exact absurd l (Nat.not_lt_zero b)
  | succ n ih =>
    show Has (unionOf (Bool.rec (solutions n f (f b)) (n :: solutions n f (f b))
      (Nat.beq (f n) (f b))) y) i
    cases Nat.lt_succ_iff_lt_or_eq.1 l with
    | inl l => cases Nat.beq (f n) (f b) with
      | false => exact ih l
      | true => exact has_or (.inr (ih l))
    | inr e => subst e; rw [Nat.beq_refl]; exact has_or (.inl h)
theorem has_product {f : Nat → Nat → Nat} {x y : Nat → Nat} {a b i n : Nat} (l : a < n) (r : b < n)
    (g : Has (x a) i) (h : Has (y b) i) : Has (product n f x y (Nat.mod (f a b) n)) i := by
  unfold product
  refine has_union l ?_
  exact has_and g (has_solution (f := fun b => Nat.mod (f a b) n) r h)
theorem has_sets {n : Nat} (ρ : Nat → Fin n) (k : Nat) :
    ∃ i, i < n ^ k ∧ ∀ j, Has (sets n k j (ρ j).1) i := by
  induction k with
  | zero => exact ⟨0, Nat.one_pos, fun _ => Nat.testBit_one_zero⟩
  | succ k ih =>
    obtain ⟨i, l, h⟩ := ih
    refine ⟨i + (ρ k).1 * n ^ k, ?_, fun j => ?_⟩
    · rw [Nat.pow_succ, Nat.mul_comm _ n]
      refine Nat.lt_of_lt_of_le ?_ (Nat.mul_le_mul_right _ (ρ k).2)
      rw [Nat.succ_mul, Nat.add_comm]; exact Nat.add_lt_add_left l _
    · show Has (Bool.rec _ _ (Nat.beq j k)) _
      cases e : Nat.beq j k with
      | false => exact has_union (ρ k).2 (has_shift _ (h j))
      | true =>
        cases Nat.eq_of_beq_eq_true e
        refine has_shift _ (?_ : Has (1 <<< (n ^ k) - 1) i)
        rw [Nat.one_shiftLeft]
        exact (Nat.testBit_two_pow_sub_one _ _).trans (decide_eq_true l)
theorem sound (n : Nat) (f : Nat → Nat → Nat) (k : Nat) (l r : Term)
    (h : check n.succ f k l r = true) : Holds (onFin n f) l r := fun ρ => by
  obtain ⟨i, _, g⟩ := has_sets ρ k
  have all (t : Term) :
      Has (eval (product n.succ f) (sets n.succ k) t (eval (onFin n f) ρ t).1) i := by
    induction t with
    | v j => exact g j
    | m s t x y =>
      exact has_product (eval (onFin n f) ρ s).2 (eval (onFin n f) ρ t).2 x y
  unfold check at h
  have row := every_at h (eval (onFin n f) ρ l).2
  have apart := every_at row (eval (onFin n f) ρ r).2
  cases e : Nat.beq (eval (onFin n f) ρ l).1 (eval (onFin n f) ρ r).1 with
  | true => exact Fin.ext (Nat.eq_of_beq_eq_true e)
  | false =>
    rw [e] at apart
    have both := has_and (all l) (all r)
    rw [Nat.eq_of_beq_eq_true apart] at both
    exact Bool.noConfusion ((Nat.zero_testBit i).symm.trans both)
set_option maxRecDepth 8192
noncomputable def lhs : Term := (v 0)
noncomputable def rhs : Term := (m (m (m (v 1) (v 1)) (m (v 2) (m (v 0) (m (m (v 0) (v 0)) (v 1))))) (m (v 1) (v 2)))
abbrev last : Nat := 9
noncomputable def operation := entry 10 0x02010703000605090804070209060504030801000108020504030007090605030001070802040609040006090107080305020306050209010700040800050408020901060307080901000605040207030907080403000601020506040307080209050001
theorem holds : Holds (onFin last operation) lhs rhs :=
  sound last operation 3 lhs rhs (by decide +kernel)
theorem source (G : Type) (M : Magma G) (h : Holds M.op lhs rhs) : EquationLHS G :=
  fun x0 x1 x2 => h (push x0 <| push x1 <| push x2 <| fun _ => x0)
theorem fails : ¬ @EquationRHS _ ⟨onFin last operation⟩ :=
  fun h => absurd (h (residue last 0) (residue last 0) (residue last 0) (residue last 0) (residue last 0)) (by decide +kernel)
theorem goal : Goal := ⟨_, ⟨onFin last operation⟩, source _ ⟨onFin last operation⟩ holds, fails⟩
end submission
theorem submission : Goal := submission.goal

-- To list the axioms that this rests on, add: #print axioms submission
