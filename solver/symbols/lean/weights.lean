/-! Linear weights. `f g a b` weighs `c + p·a + q·b`, where `W g = (c, p, q)`. -/
abbrev Weights := Nat → Nat × Nat × Nat
def wt (W : Weights) : T → Nat
  | f g a b => (W g).1 + (W g).2.1 * wt W a + (W g).2.2 * wt W b
  | _ => 0
def add (k : Nat) : List Nat → List Nat → List Nat
  | [], y => y
  | a :: x, y => (k * a + y.headD 0) :: add k x y.tail
def dot (r : Nat → Nat) : List Nat → Nat
  | [] => 0
  | a :: x => a * r 0 + dot (fun i => r (i + 1)) x
theorem dot_eq (r y) : dot r y = y.headD 0 * r 0 + dot (fun i => r (i + 1)) y.tail := by
  cases y <;> simp [dot]
theorem dot_add (x) : ∀ r y, dot r (add k x y) = k * dot r x + dot r y := by
  induction x with intro r y
  | nil => simp [add, dot]
  | cons a x ih => rw [dot_eq r y]; simp only [add, dot, ih, Nat.add_mul, Nat.mul_add, Nat.mul_assoc]; omega
def unit : Nat → List Nat | 0 => [1] | i + 1 => 0 :: unit i
def form (W : Weights) : T → List Nat
  | o => []
  | v i => unit i
  | f g a b => add (W g).2.1 (form W a) (add (W g).2.2 (form W b) [])
theorem wt_sub (t) : wt W (sub s t) = wt W t + dot (fun i => wt W (s i)) (form W t) := by
  induction t with
  | o => rfl
  | v i =>
    have : ∀ i r, dot r (unit i) = r i := fun i => by induction i <;> simp_all [unit, dot]
    simp [form, this, wt]; rfl
  | f g a b p q => simp only [sub_f, wt, form, dot_add, dot, p, q, Nat.mul_add]; omega
def below : List Nat → List Nat → Bool
  | [], _ => true
  | a :: x, y => a.ble (y.headD 0) && below x y.tail
theorem dot_le : ∀ {x y} r, below x y = true → dot r x ≤ dot r y
  | [], _, _, _ => Nat.zero_le _
  | _ :: x, y, r, h => dot_eq r y ▸ Nat.add_le_add
    (Nat.mul_le_mul_right _ (Nat.le_of_ble_eq_true (both h).1)) (dot_le (x := x) _ (both h).2)
def heavy (W : Weights) (e : Nat) (s t : T) :=
  (wt W t + e).ble (wt W s) && below (form W t) (form W s)
theorem heavy_le (h : heavy W e a b = true) (s) : wt W (sub s b) + e ≤ wt W (sub s a) := by
  have := Nat.le_of_ble_eq_true (both h).1
  have := dot_le (fun i => wt W (s i)) (both h).2
  rw [wt_sub, wt_sub a]; omega
def linear (W : Weights) : Scale := ⟨wt W, heavy W, heavy_le, fun p q =>
  Nat.add_le_add (Nat.add_le_add_left (Nat.mul_le_mul_left _ p) _) (Nat.mul_le_mul_left _ q)⟩
