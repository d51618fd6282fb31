/- Carrier: the rational numbers, where the first rule that applies gives x·y.
  x·y = (2x − y)/2  if y ≥ 0 and x ≤ 0
  x·y = (x − y)/2  if x ≥ 0 and x ≤ y
  x·y = x − y  otherwise
x = y fails at x = 1, y = -1. -/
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
-- An operation is a tree of tests on ax + by + c: of its sign if d = 0, else whether d divides it.
inductive Op : Type where
  | value (a b c d : Int)
  | test (a b c d : Int) (yes no : Op)
abbrev Passes (s d : Int) : Prop := if d = 0 then 0 ≤ s else s % d = 0
noncomputable def Gives (x y z : Int) (o : Op) : Prop :=
  Op.rec (fun a b c d => d ≠ 0 ∧ a * x + b * y + c = d * z)
    (fun a b c d _ _ yes no => if Passes (a * x + b * y + c) d then yes else no) o
-- A form has the coefficients of n parameters, of which the first is 1 and none is negative.
abbrev Form := Nat → Int
def Valid (p : Form) : Prop := p 0 = 1 ∧ ∀ i, 0 ≤ p i
def dot (f p : Form) : Nat → Int
  | 0 => 0
  | n + 1 => dot f p n + f n * p n
noncomputable def bump (f : Form) (i : Nat) (d : Int) : Form :=
  fun j => Bool.rec (f j) (Int.add (f j) d) (Nat.beq j i)
theorem bump_at (f : Form) (i j : Nat) (d : Int) : bump f i d j = if j = i then f j + d else f j := by
  unfold bump
  cases e : Nat.beq j i
  · exact (if_neg (Nat.ne_of_beq_eq_false e)).symm
  · exact (if_pos (Nat.eq_of_beq_eq_true e)).symm
theorem dot_comm (f p : Form) (n : Nat) : dot f p n = dot p f n := by
  induction n with
  | zero => rfl
  | succ n ih => rw [dot, dot, ih, Int.mul_comm]
theorem dot_bump (f p : Form) (i n : Nat) (d : Int) :
    dot (bump f i d) p n = dot f p n + if i < n then d * p i else 0 := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [dot, dot, ih, bump_at]
    by_cases e : n = i
    · rw [e, if_neg i.lt_irrefl, if_pos rfl, if_pos i.lt_succ_self, Int.add_mul, Int.add_zero,
        Int.add_assoc]
    · rw [if_neg e, Int.add_right_comm]
      simp only [Nat.lt_succ_iff_lt_or_eq, Ne.symm e, or_false]
theorem dot_linear {f g h : Form} {a b : Int} (p : Form) {n : Nat}
    (e : ∀ i, i < n → h i = a * f i + b * g i) : dot h p n = a * dot f p n + b * dot g p n := by
  induction n with
  | zero => simp only [dot, Int.mul_zero, Int.add_zero]
  | succ n ih =>
    simp only [dot, ih fun i l => e i (Nat.lt_succ_of_lt l), e n n.lt_succ_self, Int.mul_add,
      Int.add_mul, Int.mul_assoc, Int.add_assoc, Int.add_left_comm]
theorem dot_multiple {f h : Form} {d : Int} (p : Form) {n : Nat} (e : ∀ i, i < n → h i = d * f i) :
    dot h p n = d * dot f p n := by
  rw [@dot_linear f f h d 0 p n fun i l => by rw [e i l]; omega]; omega
noncomputable def mix (a b c : Int) (f g : Form) : Form :=
  bump (fun i => Int.add (Int.mul a (f i)) (Int.mul b (g i))) 0 c
theorem dot_mix {p : Form} (v : Valid p) (a b c : Int) (f g : Form) (n : Nat) :
    dot (mix a b c f g) p n.succ = a * dot f p n.succ + b * dot g p n.succ + c := by
  rw [mix, dot_bump, if_pos n.succ_pos, v.1, Int.mul_one]
  exact congrArg (· + c) (dot_linear p fun _ _ => rfl)
noncomputable def above (n : Nat) (f : Form) : Bool :=
  every n fun i => Int.rec (fun _ => true) (fun _ => false) (f i)
theorem of_above {f p : Form} {n : Nat} (v : Valid p) (h : above n f = true) : 0 ≤ dot f p n := by
  have all (k : Nat) (l : k ≤ n) : 0 ≤ dot f p k := by
    induction k with
    | zero => exact Int.le_refl 0
    | succ k ih =>
      refine Int.add_nonneg (ih (Nat.le_of_succ_le l)) (Int.mul_nonneg ?_ (v.2 k))
      have sign := every_at h l
      generalize f k = z at sign
      cases z with
      | ofNat z => exact Int.natCast_nonneg z
      | negSucc z => exact Bool.noConfusion sign
  exact all n n.le_refl
noncomputable def times (n : Nat) (d : Int) (f g : Form) : Bool :=
  every n fun i => Int.beq' (g i) (Int.mul d (f i))
theorem of_times {f g : Form} {n : Nat} {d : Int} (p : Form) (h : times n d f g = true) :
    dot g p n = d * dot f p n :=
  dot_multiple p fun _ l => (Int.beq'_eq _ _).mp (every_at h l)
noncomputable def part (d : Int) (f : Form) : Form := fun i => Int.ediv (f i) d
-- Evaluation on forms succeeds only where each test has one outcome for all parameters.
noncomputable def given {α : Type} (b : Bool) (yes no : Option α) : Option α := Bool.rec no yes b
theorem of_given {α : Type} {b : Bool} {s t : Option α} {z : α} (h : given b s t = some z) :
    b = true ∧ s = some z ∨ b = false ∧ t = some z := by
  cases b
  · exact .inr ⟨rfl, h⟩
  · exact .inl ⟨rfl, h⟩
theorem only {α : Type} {b : Bool} {s : Option α} {z : α} (h : given b s none = some z) :
    b = true ∧ s = some z := (of_given h).elim id fun h => nomatch h.2
noncomputable def run (n : Nat) (f g : Form) (o : Op) : Option Form := Op.rec
  (fun a b c d => given (Int.beq' d 0) none
    (given (times n d (part d (mix a b c f g)) (mix a b c f g)) (part d (mix a b c f g)) none))
  (fun a b c d _ _ yes no => given (Int.beq' d 0)
    (given (above n (mix a b c f g)) yes (given (above n (mix (-a) (-b) (-c - 1) f g)) no none))
    (let r := Int.emod (mix a b c f g 0) d
     given (times n d (part d (mix a b (c - r) f g)) (mix a b (c - r) f g))
      (given (Int.beq' r 0) yes no) none)) o
theorem of_run {f g h p : Form} {n : Nat} {o : Op} (v : Valid p) (e : run n.succ f g o = some h) :
    Gives (dot f p n.succ) (dot g p n.succ) (dot h p n.succ) o := by
  induction o with
  | value a b c d =>
    obtain ⟨_, ⟨⟩⟩ | ⟨z, e⟩ := of_given e
    obtain ⟨t, ⟨⟩⟩ := only e
    exact ⟨(Int.beq'_ne _ _).mp z, (dot_mix v ..).symm.trans (of_times p t)⟩
  | test a b c d s t yes no =>
    show if Passes (a * dot f p n.succ + b * dot g p n.succ + c) d then _ else _
    obtain ⟨z, e⟩ | ⟨z, e⟩ := of_given e
    · cases (Int.beq'_eq _ _).mp z
      obtain ⟨l, e⟩ | ⟨_, e⟩ := of_given e
      · exact (if_pos (show (0 : Int) ≤ _ from dot_mix v .. ▸ of_above v l)).mpr (yes e)
      · have l := of_above v (only e).1
        rw [dot_mix v, Int.neg_mul, Int.neg_mul] at l
        refine (if_neg fun (h : (0 : Int) ≤ _) => ?_).mpr (no (only e).2)
        omega
    · obtain ⟨l, e⟩ := only e
      have l := of_times p l
      rw [dot_mix v, ← Int.add_sub_assoc, Int.sub_eq_iff_eq_add'] at l
      have same : Passes (a * dot f p n.succ + b * dot g p n.succ + c) d ↔
          Int.emod (mix a b c f g 0) d = 0 := by
        rw [Passes, if_neg ((Int.beq'_ne _ _).mp z), l, Int.add_mul_emod_self_left]
        exact iff_of_eq (congrArg (· = 0) (Int.emod_emod _ d))
      obtain ⟨r, e⟩ | ⟨r, e⟩ := of_given e
      · rw [if_pos (same.2 ((Int.beq'_eq _ _).mp r))]; exact yes e
      · rw [if_neg (mt same.1 ((Int.beq'_ne _ _).mp r))]; exact no e
-- Cases: a parameter is 0 or one more; one is at least another; or it has some residue.
inductive Cases : Type where
  | o
  | z (i : Nat) (a b : Cases)
  | l (i j : Nat) (a b : Cases)
  | r (i d : Nat) (each : Nat → Cases)
noncomputable def nth (l : List Cases) : Nat → Cases :=
  List.rec (fun _ => .o) (fun a _ rest => push a rest) l
-- Puts d·pᵢ + c·pⱼ for pᵢ.
noncomputable def put (n i j : Nat) (d c : Int) (σ : Nat → Form) (k : (Nat → Form) → Bool) : Bool :=
  (Nat.ble 1 i && Nat.ble i n && Nat.ble j n && !Nat.beq j i) &&
  k fun x => bump (bump (σ x) i (Int.mul (d - 1) (σ x i))) j (Int.mul c (σ x i))
theorem of_put {n i j : Nat} {d c : Int} {σ : Nat → Form} {k : (Nat → Form) → Bool} {p : Form}
    (h : put n i j d c σ k = true) (v : Valid p) (q : Int) (l : 0 ≤ q) (e : p i = d * q + c * p j) :
    ∃ τ s, k τ = true ∧ Valid s ∧ ∀ x, dot (τ x) s n.succ = dot (σ x) p n.succ := by
  simp only [put, Bool.and_eq_true, Nat.ble_eq, Bool.not_eq_true'] at h
  obtain ⟨⟨⟨⟨one, hi⟩, hj⟩, ne⟩, h⟩ := h
  refine ⟨_, bump p i (q - p i), h, ⟨?_, fun t => ?_⟩, fun x => ?_⟩
  · rw [bump_at, if_neg (Nat.ne_of_lt one), v.1]
  · have := v.2 t
    rw [bump_at]
    by_cases t = i
    · subst t; rw [if_pos rfl]; omega
    · rwa [if_neg ‹_›]
  · rw [dot_bump, dot_bump, dot_comm, dot_bump, dot_comm, bump_at, bump_at, if_pos rfl,
      if_neg (Nat.ne_of_beq_eq_false ne), if_pos (Nat.lt_succ_of_le hi),
      if_pos (Nat.lt_succ_of_le hi), if_pos (Nat.lt_succ_of_le hj), show p i + (q - p i) = q by omega, e]
    simp only [Int.mul_def, Int.sub_mul, Int.add_mul, Int.one_mul, Int.mul_right_comm _ (σ x i),
      Int.mul_comm (σ x i)]
    omega
noncomputable def cover (n : Nat) (leaf : (Nat → Form) → Bool) (t : Cases) : (Nat → Form) → Bool :=
  Cases.rec leaf (fun i _ _ a b σ => put n i 0 0 0 σ a && put n i 0 1 1 σ b)
    (fun i j _ _ a b σ => put n i j 1 1 σ a && put n j i 1 1 σ b)
    (fun i d _ each σ => Nat.ble 1 d && every d fun r => put n i 0 d r σ (each r)) t
theorem of_cover {n : Nat} {leaf : (Nat → Form) → Bool} {t : Cases} {σ : Nat → Form} {p : Form}
    (h : cover n leaf t σ = true) (v : Valid p) :
    ∃ τ s, leaf τ = true ∧ Valid s ∧ ∀ x, dot (τ x) s n.succ = dot (σ x) p n.succ := by
  induction t generalizing σ p with
  | o => exact ⟨σ, p, h, v, fun _ => rfl⟩
  | z i _ _ a b =>
    have h := Bool.and_eq_true_iff.1 h
    by_cases e : p i = 0
    · obtain ⟨_, _, h, v, e⟩ := of_put h.1 v 0 (by decide) (by omega)
      simpa only [e] using a h v
    · have := v.2 i; have := v.1
      obtain ⟨_, _, h, v, e⟩ := of_put h.2 v (p i - 1) (by omega) (by omega)
      simpa only [e] using b h v
  | l i j _ _ a b =>
    have h := Bool.and_eq_true_iff.1 h
    by_cases e : p j ≤ p i
    · obtain ⟨_, _, h, v, e⟩ := of_put h.1 v (p i - p j) (by omega) (by omega)
      simpa only [e] using a h v
    · obtain ⟨_, _, h, v, e⟩ := of_put h.2 v (p j - p i) (by omega) (by omega)
      simpa only [e] using b h v
  | r i d _ each =>
    have h := Bool.and_eq_true_iff.1 h
    obtain ⟨a, e⟩ := Int.eq_ofNat_of_zero_le (v.2 i)
    obtain ⟨_, _, h, v, e⟩ := of_put (every_at h.2 (Nat.mod_lt a (Nat.le_of_ble_eq_true h.1))) v
      (a / d : Nat) (Int.natCast_nonneg _)
      (by rw [e, v.1, Int.mul_one]; exact congrArg Int.ofNat (Nat.div_add_mod a d).symm)
    simpa only [e] using each _ h v
noncomputable def bind {α : Type} (s : Option Form) (k : Form → Option α) : Option α :=
  Option.rec none k s
theorem of_bind {α : Type} {s : Option Form} {k : Form → Option α} {z : α} (h : bind s k = some z) :
    ∃ f, s = some f ∧ k f = some z := by
  cases s with
  | none => nomatch h
  | some f => exact ⟨f, rfl, h⟩
-- `ok` says that a form stays in the carrier.
noncomputable def form (n k : Nat) (ok : Form → Bool) (o : Op) (σ : Nat → Form) (t : Term) :
    Option Form :=
  Term.rec (fun x => given (Nat.ble x.succ k) (σ x) none) (fun _ _ s t => bind s fun f =>
    bind t fun g => given (ok f) (given (ok g) (run n f g o) none) none) t
noncomputable def agree (n k : Nat) (ok : Form → Bool) (o : Op) (l r : Term) (σ : Nat → Form) :=
  (bind (form n k ok o σ l) fun f => bind (form n k ok o σ r) fun g => some (times n 1 g f)).getD false
theorem of_agree {G : Type} {op : G → G → G} {ρ : Nat → G} {n k : Nat} {ok : Form → Bool} {o : Op}
    {l r : Term} {t : Cases} {σ : Nat → Form} {p : Form} (e : Int → G)
    (h : cover n (agree n.succ k ok o l r) t σ = true) (v : Valid p)
    (start : ∀ x, x < k → ρ x = e (dot (σ x) p n.succ))
    (fits : ∀ f g p z, Valid p → ok f = true → ok g = true →
      Gives (dot f p n.succ) (dot g p n.succ) z o → op (e (dot f p n.succ)) (e (dot g p n.succ)) = e z) :
    eval op ρ l = eval op ρ r := by
  obtain ⟨τ, s, h, v, same⟩ := of_cover h v
  have all (t : Term) : ∀ f, form n.succ k ok o τ t = some f → eval op ρ t = e (dot f s n.succ) := by
    induction t with
    | v x =>
      intro f h
      obtain ⟨l, ⟨⟩⟩ := only h
      exact same x ▸ start x (Nat.le_of_ble_eq_true l)
    | m _ _ a b =>
      intro _ h
      obtain ⟨f, x, h⟩ := of_bind h
      obtain ⟨g, y, h⟩ := of_bind h
      exact (congr (congrArg op (a f x)) (b g y)).trans
        (fits f g s _ v (only h).1 (only (only h).2).1 (of_run v (only (only h).2).2))
  obtain h | ⟨_, ⟨⟩⟩ := Option.getD_eq_iff.1 h
  obtain ⟨f, x, h⟩ := of_bind h
  obtain ⟨g, y, h⟩ := of_bind h
  rw [all l f x, all r g y, of_times s (Option.some.inj h), Int.one_mul]
theorem dot_zero (p : Form) (n : Nat) : dot (fun _ => 0) p n = 0 :=
  (dot_multiple (f := p) p fun _ _ => (Int.zero_mul _).symm).trans (Int.zero_mul _)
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
set_option maxRecDepth 8192
noncomputable def lhs : Term := (v 0)
noncomputable def rhs : Term := (m (m (v 1) (m (m (m (v 2) (v 0)) (v 0)) (v 2))) (v 1))
def rules : Op :=
  let o : Op := .value 1 (-1) 0 1
  let o : Op := .test 1 0 0 0 (.test (-1) 1 0 0 (.value 1 (-1) 0 2) o) o
  .test 0 1 0 0 (.test (-1) 0 0 0 (.value 2 (-1) 0 2) o) o
open Cases in
noncomputable def splits : Cases :=
  let c1 := z 5 o o
  let c2 := z 2 o o
  let c3 := l 5 2 c1 c2
  let c7 := z 1 c3 (l 2 5 o (z 5 o (l 1 5 o c1)))
  let c9 := l 3 5 o c1
  let c16 := z 1 (z 3 c3 (l 2 5 o (z 5 o c9))) (l 2 5 o (z 5 o (l 1 5 o c9)))
  let c24 := z 2 o c2
  let c28 := l 5 2 c1 (z 2 o (l 4 2 o (l 4 2 o c24)))
  let c34 := l 5 2 c1 (z 2 o (l 4 2 o (l 6 2 o (l 4 2 o (l 6 2 o c24)))))
  l 1 4 (l 6 3 (z 6 c7 c7) (z 3 c7 (l 1 3 c16 (l 1 3 c16 c7)))) (z 4 (l 6 3 (z 6 c3 c3) (z 3 c3 c3)) (l 3 6 c28 (z 6 c28 (l 4 6 c34 (z 6 c28 (l 4 6 c34 (z 6 c28 c28)))))))
theorem holds : Holds (apply rules) lhs rhs :=
  sound rules 31 3 lhs rhs splits (by decide +kernel)
theorem source (G : Type) (M : Magma G) (h : Holds M.op lhs rhs) : EquationLHS G :=
  fun x0 x1 x2 => h (push x0 <| push x1 <| push x2 <| fun _ => x0)
theorem fails : ¬ @EquationRHS _ ⟨apply rules⟩ :=
  fun h => absurd (h 1 (-1)) (by decide +kernel)
theorem goal : Goal := ⟨_, ⟨apply rules⟩, source _ ⟨apply rules⟩ holds, fails⟩
end submission
theorem submission : Goal := submission.goal
