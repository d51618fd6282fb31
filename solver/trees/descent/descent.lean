-- Induction by descent, on all trees. An atom of level `n` weighs `16^n`, so up to 15 atoms under
-- it weigh less. `w n c l` adds the weight of `c` such atoms to `l`.
section
open Rules
variable [Rules]
theorem A.D{n a b o}:A n False a b o→R (A n.pred) a b o:=n.casesOn False.elim λ_=>A.d
theorem Wh{k q a b o}{P:Nat→Prop}(l:A k q a b o)(h:W λn=>A n q a b o→P n):W P:=
 h.elim λj h=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l.le (le_of_add_left_le e))⟩
def w (n c l:Nat):=16^n*c+l
-- `B N k j l`: three lists weigh less than `N`. A proof moves a cursor between `j` and `l` (`s`, `r`),
-- opens an atom into the 16 under it (`o`), and takes atoms into `k` (`t`). It ends with `k` alone,
-- under the same bound (`f`), or under a lower one if an atom is left over (`d`).
def B (N k j l:Nat):=k+(j+l)<N
theorem Bc(x j l:Nat):x+j+l=j+(x+l):=(Nat.add_assoc ..).trans (Nat.add_left_comm ..)
theorem Bl{N k j l:Nat}(h:k+(j+l)<N){x}(e:x=j+l):k+x<N:=e ▸ h
theorem Bs{N l:Nat}(h:l<N):B N 0 0 l:=Nat.lt_of_le_of_lt (Nat.le_of_eq ((Nat.zero_add _).trans (Nat.zero_add l))) h
theorem Be{l}:B (succ l) 0 0 l:=Bs le.refl
theorem B.z{k j l}{P:Prop}(h:B zero k j l):P:=absurd h (not_lt_zero _)
theorem B.s{N k j n c l}(h:B N k j (w n c l)):B N k (w n c j) l:=Bl h (Bc ..)
theorem B.r{N k j n c l}(h:B N k (w n c j) l):B N k j (w n c l):=Bl h (Bc ..).symm
theorem B.t{N k j n c l}(h:B N k j (w n (succ c) l)):B N (w n 1 k) j (w n c l):=
 Nat.lt_of_le_of_lt (Nat.le_of_eq (Bc (16^n*1) k _)) (Bl h ((Nat.add_left_comm ..).trans
 (congrArg (j+·) ((Bc ..).symm.trans (congrArg (·+l) (Nat.mul_add (16^n) c 1).symm)))))
theorem B.o{N k j n l q a b o}:B N k j (w n 1 l)→A n q a b o→B N k j (w n.pred 16 l):=
 n.casesOn (λ_=>False.elim) λn h _=>Eq.subst (motive:=λx=>k+(j+(x+l))<N) (Nat.mul_one (16^n*16)) h
theorem B.f{N k j l}(h:B N k j l):B N 0 0 k:=Bs (Nat.lt_of_le_of_lt (le_add_right ..) h)
theorem B.d{N k j n c l}(h:B (succ N) k j (w n (succ c) l)):B N 0 0 k:=
 Bs (Nat.lt_of_lt_of_le (Nat.lt_add_of_pos_right (Nat.add_pos_right j (Nat.add_pos_left
 (Nat.mul_pos (Nat.pow_pos (succ_pos 15)) (succ_pos c)) l))) (le_of_lt_succ h))
attribute [irreducible] w B
end
