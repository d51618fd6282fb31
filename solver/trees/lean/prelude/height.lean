-- The height of a tree counts the nodes of its longest path.
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _ a b=>succ (max a b)
theorem m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ _ _=>succ_pos _
theorem ml{i a b}:m a<m (c i a b):=succ_le_succ (Nat.le_max_left _ _)
theorem mr{i a b}:m b<m (c i a b):=succ_le_succ (Nat.le_max_right _ _)
