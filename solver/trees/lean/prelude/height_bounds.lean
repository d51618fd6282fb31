-- A bound on the height of a tree holds for any constant, and bounds on two trees bound their pair.
? theorem D.g{k a d}(h:D k a d)(i):D k (g i) d:=h.u (m0 a)
? theorem D.P{k a b d}(h:D (succ k) a d)(i)(l:D (succ k) b d):D k (c i a b) d:=
 lx (lq (succ_add (max (m a) (m b)) k))
 (lx (lq (Nat.add_max_add_right (m a) (m b) k.succ).symm) (Nat.max_le.2 ⟨h,l⟩))
? theorem D.n{k a b}(h:D (succ k) a b):D k a b:=le_of_succ_le h
? theorem D.z{k a b}(_:D k a b):D zero b b:=Z
? theorem D.B{j k a b x y}(_:D j a x)(_:D k b y):D zero (p x y) (p x y):=Z
