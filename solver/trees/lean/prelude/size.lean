-- The size of a tree counts its leaves.
noncomputable def m:T→Nat:=T.rec (λ_=>1) λ_ _ _=>Nat.add
theorem m0(a):0<m a:=a.rec (λ_=>le.refl) λ_ _ _ h _=>le_add_right_of_le h
theorem ml{i a b}:m a<m (c i a b):=Nat.lt_add_of_pos_right (m0 b)
theorem mr{i a b}:m b<m (c i a b):=Nat.lt_add_of_pos_left (m0 a)
