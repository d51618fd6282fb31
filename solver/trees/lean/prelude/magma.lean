-- What both carriers share: moving an atom along equations, and gathering the atoms of a law's
-- products at one level.
theorem A.u{n a b o}(h:A n C a b o):R (A n) a b o:=h.w.d
theorem A.i{n q a b o x}(h:A n q a b o)(e:E a x):A n q x b o:=e.rec h
theorem A.j{n q a b o x}(h:A n q a b o)(e:E b x):A n q a x o:=e.rec h
? theorem A.e{n q a b o x}(h:A n q a b o)(e:E o x):A n q a b x:=e.rec h
-- `Ag n K`: the case `K` is impossible for the first of two hits that differ.
abbrev Ag n(K:Rel→T→T→T→Prop):=∀{a b o x},A (succ n) C a b o→A (succ n) C a b x→¬E o x→K (A n) a b o
attribute [irreducible] op
theorem Wa{P:Nat→Prop}(a b:G)(h:W λn=>A n True a.1 b.1 (op a b).1→P n):W P:=h.elim λj h=>
 (atom a b).elim λk l=>⟨j.add k,λn e=>h n (le_of_add_right_le e) (l n (le_of_add_left_le e))⟩
theorem Wi{P:Nat→Prop}(h:∀n,P n):W P:=⟨zero,λn _=>h n⟩
theorem We{P:Prop}(h:W λ_=>P):P:=h.elim λk h=>h k le.refl
theorem infinite:∃f:Nat→G,∀i j:Nat,f i=f j→i=j:=⟨gen,λ_ _ e=>T.noConfusion (congrArg (·.1) e) id⟩
theorem val{a b:G}(e:a=b):E a.1 b.1:=congrArg (λa:G=>a.1) e
end
