/- Carrier: the integers modulo 2.
  x·y = 0 (mod 2)
x = y fails at x = 1, y = 0. -/
import JudgeProblem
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
-- A term over an affine operation is affine, so the sides agree if their constants and their
-- coefficients do.
def affine (a b c x y : Nat) : Nat := Nat.add (Nat.add (Nat.mul a x) (Nat.mul b y)) c
def basis (j i : Nat) : Nat := if i = j then 1 else 0
noncomputable def within (k : Nat) (t : Term) : Bool := eval and (fun i => Nat.ble i.succ k) t
noncomputable def agree (n a b c : Nat) (ρ : Nat → Nat) (l r : Term) : Bool :=
  Nat.beq (eval (affine a b c) ρ l % n) (eval (affine a b c) ρ r % n)
noncomputable def check (n a b c k : Nat) (l r : Term) : Bool :=
  (within k l && within k r) &&
  (agree n a b c (fun _ => 0) l r && every k fun j => agree n a b 0 (basis j) l r)
def cut (k : Nat) (ρ : Nat → Nat) (i : Nat) : Nat := if i < k then ρ i else 0
theorem cut_succ (a b c k : Nat) (ρ : Nat → Nat) (t : Term) :
    eval (affine a b c) (cut (k + 1) ρ) t =
    eval (affine a b c) (cut k ρ) t + eval (affine a b 0) (basis k) t * ρ k := by
  induction t with
  | v i =>
    show (if i < k + 1 then ρ i else 0) = (if i < k then ρ i else 0) + (if i = k then 1 else 0) * ρ k
    by_cases e : i = k
    · rw [e, if_pos k.lt_succ_self, if_neg k.lt_irrefl, if_pos rfl, Nat.one_mul, Nat.zero_add]
    · rw [if_neg e, Nat.zero_mul]
      by_cases l : i < k
      · rw [if_pos l, if_pos (Nat.lt_succ_of_lt l)]; rfl
      · rw [if_neg l, if_neg fun h => (Nat.lt_succ_iff_lt_or_eq.1 h).elim l e]
  | m s t x y =>
    have ring (p q u w z : Nat) :
        a * (p + u * z) + b * (q + w * z) + c = a * p + b * q + c + (a * u + b * w) * z := by
      rw [Nat.mul_add, Nat.mul_add, Nat.add_mul, Nat.mul_assoc, Nat.mul_assoc,
        Nat.add_add_add_comm, Nat.add_right_comm]
    exact (congr (congrArg (affine a b c) x) y).trans (ring _ _ _ _ _)
theorem eval_mod (n a b c k : Nat) (ρ : Nat → Fin n.succ) (t : Term) (h : within k t = true) :
    (eval (onFin n (affine a b c)) ρ t).1 =
    eval (affine a b c) (cut k fun i => (ρ i).1) t % n.succ := by
  induction t with
  | v i =>
    show (ρ i).1 = (if i < k then (ρ i).1 else 0) % n.succ
    rw [if_pos (show i < k from Nat.le_of_ble_eq_true h), Nat.mod_eq_of_lt (ρ i).2]
  | m s t x y =>
    have h : within k s = true ∧ within k t = true := Bool.and_eq_true_iff.1 h
    have ring (p q d : Nat) : (a * (p % d) + b * (q % d) + c) % d = (a * p + b * q + c) % d := by
      rw [Nat.add_mod, Nat.add_mod (a * _), Nat.mul_mod_mod, Nat.mul_mod_mod, ← Nat.add_mod (a * p),
        ← Nat.add_mod]
    exact (congrArg (· % n.succ) (congr (congrArg (affine a b c) (x h.1)) (y h.2))).trans
      (ring _ _ _)
theorem sound (n a b c k : Nat) (l r : Term) (h : check n.succ a b c k l r = true) :
    Holds (onFin n (affine a b c)) l r := fun ρ => by
  obtain ⟨bounds, h⟩ := Bool.and_eq_true_iff.1 h
  obtain ⟨left, right⟩ := Bool.and_eq_true_iff.1 bounds
  obtain ⟨constants, coefficients⟩ := Bool.and_eq_true_iff.1 h
  have all (σ : Nat → Nat) (j : Nat) (le : j ≤ k) :
      eval (affine a b c) (cut j σ) l % n.succ = eval (affine a b c) (cut j σ) r % n.succ := by
    induction j with
    | zero =>
      rw [show cut 0 σ = fun _ => 0 from funext fun i => if_neg (Nat.not_lt_zero i)]
      exact Nat.eq_of_beq_eq_true constants
    | succ j ih =>
      have same := every_at coefficients le
      rw [cut_succ, cut_succ, Nat.add_mod, Nat.mul_mod, ih (Nat.le_of_succ_le le),
        Nat.eq_of_beq_eq_true same, ← Nat.mul_mod, ← Nat.add_mod]
  exact Fin.ext ((eval_mod n a b c k ρ l left).trans
    ((all _ k k.le_refl).trans (eval_mod n a b c k ρ r right).symm))
set_option maxRecDepth 8192
noncomputable def lhs : Term := (m (v 0) (v 1))
noncomputable def rhs : Term := (m (v 1) (v 0))
abbrev last : Nat := 1
noncomputable def operation := affine 0 0 0
theorem holds : Holds (onFin last operation) lhs rhs :=
  sound last 0 0 0 2 lhs rhs (by decide +kernel)
theorem source (G : Type) (M : Magma G) (h : Holds M.op lhs rhs) : EquationLHS G :=
  fun x0 x1 => h (push x0 <| push x1 <| fun _ => x0)
theorem fails : ¬ @EquationRHS _ ⟨onFin last operation⟩ :=
  fun h => absurd (h (residue last 1) (residue last 0)) (by decide +kernel)
theorem goal : Goal := ⟨_, ⟨onFin last operation⟩, source _ ⟨onFin last operation⟩ holds, fails⟩
end submission
theorem submission : Goal := submission.goal
