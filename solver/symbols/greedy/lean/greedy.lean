import JudgeProblem
set_option maxRecDepth 8192
namespace submission
noncomputable section
abbrev Rel := Nat → Nat → Nat → Prop
/-- The product `x·y = z`, of variables or of numbers. -/
structure A where (x y z : Nat)
def A.on (p : A) (M : Rel) (r : Nat → Nat) := M (r p.x) (r p.y) (r p.z)
def A.map (s : Nat → Nat) (p : A) : A := ⟨s p.x, s p.y, s p.z⟩
def Is (a b c : Nat) : Rel := fun x y z => x = a ∧ y = b ∧ z = c
def All (l : List A) (M : Rel) (r : Nat → Nat) := ∀ p ∈ l, p.on M r
def Head : Nat → Rel → Rel | 0, _, _, _, _ => False | 1, _, x, y, _ => x = y | _ + 2, M, x, y, z => M x y z
/-- An invariant concludes falsity, an equation or a product, by its `kind`. -/
structure C where (body : List A) (kind : Nat) (head : A)
def C.holds (c : C) (M) := ∀ r, All c.body M r → c.head.on (Head c.kind M) r
/-- When the product `birth` gets a new element, `head` is defined wherever `body` holds. -/
structure F where (birth : A) (body : List A) (head : A)
def Ext (Φ : List F) (M : Rel) (a b c : Nat) : Rel := fun x y z =>
  M x y z ∨ ∃ f ∈ Φ, ∃ r, f.birth.on (Is a b c) r ∧ All f.body M r ∧ f.head.on (Is x y z) r
/-- A case: the birth, a conclusion that fails, old products, and products yet to be split. -/
structure S where (birth goal : A) (old new : List A)
def S.map (s : S) (m : Nat → Nat) : S :=
  ⟨s.birth.map m, s.goal.map m, s.old.map (.map m), s.new.map (.map m)⟩
structure Bad (Φ M a b c k) (s : S) (r : Nat → Nat) : Prop where
  birth : s.birth.on (Is a b c) r
  goal : ¬ s.goal.on (Head k (Ext Φ M a b c)) r
  old : All s.old M r
  new : All s.new (Ext Φ M a b c) r
theorem all_map (h : All l M fun i => r (m i)) : All (l.map (.map m)) M r :=
  List.forall_mem_map.2 h
theorem Bad.map (h : Bad Φ M a b c k s r) (e : ∀ i, q (m i) = r i) : Bad Φ M a b c k (s.map m) q := by
  cases funext e; exact ⟨h.1, h.2, all_map h.3, all_map h.4⟩
theorem append (p : All x M r) (q : All y M r) : All (x ++ y) M r := List.forall_mem_append.2 ⟨p, q⟩
theorem single (h : A.on p M r) : All [p] M r := List.forall_mem_singleton.2 h
def glue (x y : Nat) (m : Nat → Nat) (i : Nat) : Nat := ((m i).beq (m x)).rec (m i) (m y)
theorem glue_ok {r m : Nat → Nat} (e : r x = r y) (h : ∀ i, r (m i) = r i) (i) : r (glue x y m i) = r i := by
  unfold glue; cases c : (m i).beq (m x)
  · exact h i
  · rw [← h i, Nat.eq_of_beq_eq_true c, h, h, e]
def meet (p q : A) (m) := glue p.x q.x (glue p.y q.y (glue p.z q.z m))
theorem meet_ok {r m : Nat → Nat} (u : A.on p (Is a b c) r) (v : A.on q (Is a b c) r) (h : ∀ i, r (m i) = r i) :
    ∀ i, r (meet p q m i) = r i :=
  glue_ok (u.1.trans v.1.symm) (glue_ok (u.2.1.trans v.2.1.symm) (glue_ok (u.2.2.trans v.2.2.symm) h))
def same (p q : A) := p.x.beq q.x && (p.y.beq q.y && p.z.beq q.z)
theorem same_eq (h : same p q = true) : p = q := by cases p; cases q; simpa [same] using h
def has (l : List A) (p) := l.any (same p)
theorem has_ok (h : has l p = true) : p ∈ l := have ⟨_, m, e⟩ := List.any_eq_true.1 h; same_eq e ▸ m
def within (b l : List A) (m) := b.all fun p => has l (p.map m)
theorem within_ok (h : within b l m = true) (o : All l M r) : All b M fun i => r (m i) :=
  fun p x => o _ (has_ok (List.all_eq_true.1 h p x))
def bind (p q : A) (m : Nat → Nat) (i : Nat) : Nat :=
  (i.beq p.x).rec ((i.beq p.y).rec ((i.beq p.z).rec (m i) q.z) q.y) q.x
def pick (l : List A) : List A → Nat → Nat → Nat
  | [], _ => id
  | p :: b, n => bind p (l.getD (n % 256) p) (pick l b (n / 256))
def names (i : Nat) (p : A) := i.beq p.x || (i.beq p.y || i.beq p.z)
theorem names_ok {r : Nat → Nat} (h : List.any l (names i) = true) (o : All l M r)
    (B : ∀ x y z, M x y z → x < n ∧ y < n ∧ z < n) : r i < n := by
  have ⟨p, m, e⟩ := List.any_eq_true.1 h
  have := B _ _ _ (o p m)
  simp [names] at e; rcases e with e | e | e <;> simp [e, this]
def stale (s : S) := s.birth.z.beq s.birth.x || (s.birth.z.beq s.birth.y || s.old.any (names s.birth.z))
def closed (k : Nat) (s : S) := s.old.any (fun p => p.x.beq s.birth.x && p.y.beq s.birth.y) ||
  (k.beq 1 && s.goal.x.beq s.goal.y || k.beq 2 && has s.old s.goal)
def branch (s : S) (p : A) (l : List A) (f : F) : S :=
  let e := (2 * ·); let o := (2 * · + 1)
  S.map ⟨s.birth.map e, s.goal.map e, s.old.map (.map e) ++ f.body.map (.map o), l.map (.map e)⟩
    (meet (f.birth.map o) (s.birth.map e) (meet (f.head.map o) (p.map e) id))
abbrev Run := S → List Nat → Option (List Nat)
def each (N : Run) : List S → List Nat → Option (List Nat)
  | [], w => some w
  | s :: l, w => (bif stale s then some w else N s w).bind (each N l)
/-- One move of a proof. Its code names the move and the old products that it uses. -/
def move (Γ : List C) (Φ : List F) (k : Nat) (N : Run) (s : S) (n : Nat) (w : List Nat) :=
  bif n.beq 0 then match s.new with
    | [] => none
    | p :: l => each N (⟨s.birth, s.goal, s.old ++ [p], l⟩ :: Φ.map (branch s p l)) w
  else bif n.beq 1 then bif closed k s then some w else none
  else bif (n % 2).beq 0 then Γ[n % 256 / 2 - 1]?.bind fun c =>
    let m := pick s.old c.body (n / 256)
    bif within c.body s.old m then match c.kind with
      | 0 => some w
      | 1 => N (s.map (glue (m c.head.x) (m c.head.y) id)) w
      | _ + 2 => N ⟨s.birth, s.goal, s.old ++ [c.head.map m], s.new⟩ w
    else none
  else Φ[n % 256 / 2 - 1]?.bind fun f =>
    let m := bind f.birth s.birth (pick s.old f.body (n / 256))
    bif k.beq 2 && same (f.birth.map m) s.birth && same (f.head.map m) s.goal && within f.body s.old m
    then some w else none
def run (Γ : List C) (Φ : List F) (k n : Nat) : Run :=
  n.rec (fun _ _ => none) fun _ N s w => w.rec none fun n w _ => move Γ Φ k N s n w
theorem yes (h : (bif b then x else none) = some y) : b = true ∧ x = some y := by cases b <;> simp_all
theorem either (h : (bif b then x else z) = y) : x = y ∨ z = y := by cases b <;> simp_all
theorem run_ok (G : ∀ c ∈ Γ, C.holds c M) (B : ∀ x y z, M x y z → x < c ∧ y < c ∧ z < c)
    (ac : a < c) (bc : b < c) (U : ∀ z, ¬ M a b z) (n) :
    ∀ {s w v r}, run Γ Φ k n s w = some v → ¬ Bad Φ M a b c k s r := by
  induction n with
  | zero => nofun
  | succ n N =>
    intro s w v r h d
    have E {t r} (d : Bad Φ M a b c k t r) (l) : t ∈ l → ∀ w, each (run Γ Φ k n) l w ≠ some v := by
      induction l with intro m w h
      | nil => cases m
      | cons u l ih =>
        have ⟨_, p, q⟩ := Option.bind_eq_some_iff.1 h
        cases m with
        | tail _ m => exact ih m _ q
        | head =>
          cases e : stale t <;> rw [e] at p
          · exact N p d
          have ⟨x, y, z⟩ := d.birth
          simp only [stale, Bool.or_eq_true, Nat.beq_eq] at e
          rcases e with e | e | e
          · rw [e] at z; omega
          · rw [e] at z; omega
          · have := names_ok e d.old B; omega
    cases w with
    | nil => cases h
    | cons i w =>
    rcases either (show move Γ Φ k (run Γ Φ k n) s i w = _ from h) with h | h
    · split at h
      · cases h
      next p l e =>
      have ⟨u, t⟩ := List.forall_mem_cons.1 (e ▸ d.new)
      rcases u with u | ⟨f, m, q, x, y, z⟩
      · exact E (t := ⟨s.birth, s.goal, s.old ++ [p], l⟩) ⟨d.1, d.2, append d.3 (single u), t⟩ _ (.head _) _ h
      have ⟨g, P, Q⟩ : ∃ g : Nat → Nat, (fun i => g (2 * i)) = r ∧ (fun i => g (2 * i + 1)) = q :=
        ⟨fun i => if i % 2 = 0 then r (i / 2) else q (i / 2), by simp,
          funext fun i => (if_neg (by omega)).trans (congrArg q (by omega))⟩
      subst P Q
      refine E (t := branch s p l f) (r := g) ?_ _ (.tail _ (List.mem_map_of_mem m)) _ h
      exact Bad.map (r := g) ⟨d.1, d.2, append (all_map d.3) (all_map y), all_map t⟩
        (meet_ok (r := g) (p := f.birth.map _) (q := s.birth.map _) x d.1
          (meet_ok (r := g) (p := f.head.map _) (q := p.map _) z ⟨rfl, rfl, rfl⟩ fun _ => rfl))
    rcases either h with h | h
    · have h := (yes h).1
      simp only [closed, Bool.or_eq_true, Bool.and_eq_true, List.any_eq_true, Nat.beq_eq] at h
      rcases h with ⟨p, m, x, y⟩ | ⟨rfl, e⟩ | ⟨rfl, e⟩
      · exact U (r p.z) (by rw [← d.1.1, ← d.1.2.1, ← x, ← y]; exact d.old p m)
      · exact d.goal (congrArg r e)
      · exact d.goal (.inl (d.old _ (has_ok e)))
    rcases either h with h | h <;> have ⟨e, m, h⟩ := Option.bind_eq_some_iff.1 h <;>
      have m := List.mem_of_getElem? m <;> have ⟨p, h⟩ := yes h
    · have u := G e m _ (within_ok p d.old)
      split at h <;> rename_i t <;> rw [t] at u
      · exact u
      · exact N h (d.map (glue_ok (r := r) u fun _ => rfl))
      · exact N (r := r) h ⟨d.1, d.2, append d.3 (single u), d.4⟩
    · simp only [Bool.and_eq_true, Nat.beq_eq] at p
      obtain ⟨⟨⟨rfl, x⟩, y⟩, z⟩ := p
      have u := d.birth; have g := d.goal
      rw [← same_eq x] at u; rw [← same_eq y] at g
      exact g (.inr ⟨e, m, fun j => r (bind e.birth s.birth (pick s.old e.body (i / 256)) j), u, within_ok z d.old, rfl, rfl, rfl⟩)
def check (Γ Φ) (c : C) (w) :=
  (run Γ Φ c.kind 1000 ⟨⟨0, 1, 2⟩, c.head.map (· + 3), [], c.body.map (.map (· + 3))⟩ w).isSome
def Kept (Γ Φ) (l : List C) := ∀ c ∈ l, ∃ w, check Γ Φ c w = true
theorem done : Kept Γ Φ [] := nofun
theorem more (w) (h : check Γ Φ c w = true) (r : Kept Γ Φ l) : Kept Γ Φ (c :: l) :=
  List.forall_mem_cons.2 ⟨⟨w, h⟩, r⟩
def safe (f : F) := [f.head.x, f.head.y, f.head.z].all fun i => (f.birth :: f.body).any (names i)
def Good (Γ : List C) := {M : Rel // (∀ c ∈ Γ, c.holds M) ∧ ∃ n, ∀ x y z, M x y z → x < n ∧ y < n ∧ z < n}
def Le (M N : Good Γ) := ∀ {x y z}, M.1 x y z → N.1 x y z
def plain : F := ⟨⟨0, 1, 2⟩, [], ⟨0, 1, 2⟩⟩
def three (a b c : Nat) (r : Nat → Nat) : Nat → Nat | 0 => a | 1 => b | 2 => c | i + 3 => r i
theorem step (K : Kept Γ (plain :: Φ) Γ) (H : (plain :: Φ).all safe = true) (a b) (M : Good Γ) :
    ∃ N, Le M N ∧ ∃ c, N.1 a b c := by
  by_cases U : ∃ c, M.1 a b c
  · exact ⟨M, id, U⟩
  have ⟨G, n, B⟩ := M.2
  have ⟨c, _, ac, bc⟩ : ∃ c, n < c ∧ a < c ∧ b < c := ⟨n + a + b + 1, by omega⟩
  refine ⟨⟨Ext (plain :: Φ) M.1 a b c, fun e m r h => ?_, c + 1, fun x y z h => ?_⟩, .inl, c,
    .inr ⟨_, .head _, three a b c id, ⟨rfl, rfl, rfl⟩, nofun, rfl, rfl, rfl⟩⟩
  · have ⟨w, p⟩ := K e m
    have ⟨_, p⟩ := Option.isSome_iff_exists.1 p
    exact Classical.byContradiction fun g => run_ok G (fun x y z h => by have := B x y z h; omega) ac bc
      (fun z h => U ⟨z, h⟩) _ (r := three a b c r) p ⟨⟨rfl, rfl, rfl⟩, g, nofun, all_map h⟩
  rcases h with h | ⟨f, m, r, p, q, rfl, rfl, rfl⟩
  · have := B x y z h; omega
  have L i (u) : r i < c + 1 := names_ok (M := fun x y z => x < c + 1 ∧ y < c + 1 ∧ z < c + 1)
    (List.all_eq_true.1 (List.all_eq_true.1 H f m) i u) (List.forall_mem_cons.2
      ⟨by unfold A.on Is at *; omega, fun p m => by have := B _ _ _ (q p m); unfold A.on; omega⟩) fun _ _ _ => id
  exact ⟨L _ (by simp), L _ (by simp), L _ (by simp)⟩
theorem upto (P : Nat → Good Γ → Prop) (m : ∀ {i M N}, Le M N → P i M → P i N) (h : ∀ i M, ∃ N, Le M N ∧ P i N)
    (M) : ∀ k, ∃ N, Le M N ∧ ∀ i < k, P i N
  | 0 => ⟨M, id, nofun⟩
  | k + 1 => have ⟨N, p, q⟩ := upto P m h M k; have ⟨O, r, s⟩ := h k N
    ⟨O, fun h => r (p h), fun i l => (Nat.lt_succ_iff_lt_or_eq.1 l).elim (fun l => m r (q i l)) (· ▸ s)⟩
/-- Whether the conclusion holds in the seed wherever the premises `b` do, given the values `e`. -/
def sat (l : List A) (c : C) : List A → List (Nat × Nat) → Bool
  | [], e => c.kind == 1 && e.any (fun v => v.1 == c.head.x && e.contains (c.head.y, v.2)) ||
    c.kind == 2 && l.any fun q => e.contains (c.head.x, q.x) && e.contains (c.head.y, q.y) && e.contains (c.head.z, q.z)
  | p :: b, e => l.all fun q => let n := [(p.x, q.x), (p.y, q.y), (p.z, q.z)]
    n.any (fun u => (n ++ e).any fun v => u.1 == v.1 && u.2 != v.2) || sat l c b (n ++ e)
theorem sat_ok (b) : ∀ e, sat l c b e = true → (∀ v ∈ e, r v.1 = v.2) → All b (⟨·, ·, ·⟩ ∈ l) r →
    c.head.on (Head c.kind (⟨·, ·, ·⟩ ∈ l)) r := by
  induction b with intro e h u w
  | nil =>
    simp only [sat, Bool.or_eq_true, Bool.and_eq_true, List.any_eq_true, beq_iff_eq, List.contains_iff_mem] at h
    rcases h with ⟨k, v, m, x, y⟩ | ⟨k, q, m, ⟨x, y⟩, z⟩ <;> rw [k]
    · exact (x ▸ u v m).trans (u _ y).symm
    · show _ ∈ l; rw [u _ x, u _ y, u _ z]; exact m
  | cons p b ih =>
    have ⟨m, w⟩ := List.forall_mem_cons.1 w
    have u : ∀ v ∈ [(p.x, r p.x), (p.y, r p.y), (p.z, r p.z)] ++ e, r v.1 = v.2 :=
      List.forall_mem_append.2 ⟨by simp, u⟩
    have h := List.all_eq_true.1 h _ m
    simp only [Bool.or_eq_true, Bool.and_eq_true, List.any_eq_true, beq_iff_eq, bne_iff_ne] at h
    rcases h with ⟨x, m, y, n, p, q⟩ | h
    · exact (q (by rw [← u x (List.mem_append_left _ m), ← u y n, p])).elim
    · exact ih _ h u w
theorem differ {a b i j : Nat} (p : a = i) (q : b = j) (h : i.beq j = false) : a ≠ b :=
  p ▸ q ▸ Nat.ne_of_beq_eq_false h
def unique : C := ⟨[⟨0, 1, 2⟩, ⟨0, 1, 3⟩], 1, ⟨2, 3, 3⟩⟩
def Every (l : List A) (M : Rel) (r : Nat → Nat) := l.foldr (·.on M r ∧ ·) True
theorem model (l) (K : Kept (unique :: Γ) (plain :: Φ) (unique :: Γ))
    (H : ((plain :: Φ).all safe && (unique :: Γ).all fun c => sat l c c.body []) = true) :
    ∃ op : Nat → Nat → Nat, (∀ i j k {x y}, x = i → y = j → has l ⟨i, j, k⟩ = true → op x y = k) ∧
      ∀ (i : Nat) b h, Γ[i]? = some ⟨b, 2, h⟩ → ∀ e : List Nat, Every b (op · · = ·) (e.getD · 0) →
        h.on (op · · = ·) (e.getD · 0) := by
  rw [Bool.and_eq_true] at H
  have B (l : List A) : ∃ n, ∀ x y z, ⟨x, y, z⟩ ∈ l → x < n ∧ y < n ∧ z < n := by
    induction l with
    | nil => exact ⟨0, nofun⟩
    | cons p l ih =>
      have ⟨n, ih⟩ := ih
      refine ⟨n + p.x + p.y + p.z + 1, fun x y z m => ?_⟩
      cases m with
      | head => dsimp only; omega
      | tail _ m => have := ih _ _ _ m; omega
  have ⟨next, P⟩ := Classical.axiomOfChoice fun p : Nat × Good (unique :: Γ) =>
    upto (fun a M => ∀ b < p.1, ∃ c, M.1 a b c) (fun m h b l => (h b l).imp fun _ => m)
      (fun a M => upto (fun b M => ∃ c, M.1 a b c) (fun m h => h.imp fun _ => m) (step K H.1 a) M p.1) p.2 p.1
  let M (k : Nat) : Good (unique :: Γ) := k.rec
    ⟨(⟨·, ·, ·⟩ ∈ l), fun c m r => sat_ok _ _ (List.all_eq_true.1 H.2 c m) nofun, B l⟩ fun k M => next (k, M)
  have L {i j} (h : i ≤ j) : Le (M i) (M j) := by
    induction h with
    | refl => exact id
    | step _ ih => exact fun h => (P (_, _)).1 (ih h)
  have T a b : ∃ c k, (M k).1 a b c :=
    ((P (a + b + 1, M (a + b + 1))).2 a (by omega) b (by omega)).imp fun _ h => ⟨a + b + 2, h⟩
  have U {a b c k} (h : (M k).1 a b c) : (T a b).choose = c :=
    have ⟨j, p⟩ := (T a b).choose_spec
    (M (j + k)).2.1 unique (.head _) (three a b _ fun _ => c)
      (List.forall_mem_cons.2 ⟨L (Nat.le_add_right ..) p, single (L (Nat.le_add_left ..) h)⟩)
  refine ⟨fun a b => (T a b).choose, fun i j k x y p q h => by subst p q; exact U (k := 0) (has_ok h), fun i b h m e p => ?_⟩
  suffices ∃ k, All b (M k).1 (e.getD · 0) from
    have ⟨k, p⟩ := this; U ((M k).2.1 _ (.tail _ (List.mem_of_getElem? m)) _ p)
  clear m
  induction b with
  | nil => exact ⟨0, nofun⟩
  | cons q b ih =>
    have ⟨k, u⟩ := ih p.2
    have ⟨j, v⟩ := (T (e.getD q.x 0) (e.getD q.y 0)).choose_spec
    rw [show (T (e.getD q.x 0) (e.getD q.y 0)).choose = _ from p.1] at v
    exact ⟨j + k, List.forall_mem_cons.2 ⟨L (Nat.le_add_right ..) v, fun p m => L (Nat.le_add_left ..) (u p m)⟩⟩
